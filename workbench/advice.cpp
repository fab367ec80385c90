// The adviser keeps a stack of courses. A new course begins when a test is skipped or a strategy
// stops undecided, and `undo` drops the courses that began after the answer that it takes back. A
// course is deterministic, so running it again on the answers that remain leads to the same
// question as before. A saved session is resumed in the same way, by feeding its answers to the
// adviser in place of the technician's.
#include "workbench/advice.hpp"

#include <algorithm>
#include <deque>
#include <mbt/limits.hpp>
#include <memory>

#include "src/core/assignment.hpp"

namespace mbt::workbench {
namespace {

ElementSet partition_certificate(const Instance& instance, const Assignment& known, Value value) {
  ElementSet basis;
  for (const PartitionClass& each : instance.classes()) {
    ElementSet found = with_value(known, value, each);
    const int needed = value == Value::One ? each.k : each.zeros_needed();
    if (std::ssize(found) < needed) continue;
    found.resize(needed);
    if (value == Value::Zero) return found;
    basis.insert(basis.end(), found.begin(), found.end());
  }
  return basis;
}

ElementSet minimal_certificate(const Instance& instance, Assignment known) {
  const Certificate held = certificate_of(instance, known);
  const Value value = held == Certificate::One ? Value::One : Value::Zero;
  if (instance.is_partition()) return partition_certificate(instance, known, value);
  for (const int index : with_value(known, value)) {
    check_limits();
    known[index] = Value::Unknown;
    if (certificate_of(instance, known) != held) known[index] = value;
  }
  return with_value(known, value);
}

class Adviser {
 public:
  Adviser(const Instance& instance, Session session, const std::optional<Choice>& choice,
          std::uint64_t seed, const Technician& technician)
      : instance_(instance),
        choice_(choice),
        seed_(seed),
        technician_(technician),
        saved_(session.answers.begin(), session.answers.end()),
        session_{std::move(session.given)} {}

  Conclusion conclude() && {
    while (is_under_way() || !ending_of(instance_, session_.known())) {
      if (!is_under_way()) begin_leg();
      try {
        legs_.back().course->run(session_.known(), [this](int test) { return outcome_of(test); });
        legs_.back().is_over = true;
      } catch (const Exit exit) {
        leave_course(exit);
      }
    }
    take_all_saved();
    const Assignment known = session_.known();
    return {*ending_of(instance_, known), minimal_certificate(instance_, known), strategies()};
  }

 private:
  /// Why a course is left before it stops. A walk cannot be paused, so this is thrown through it.
  enum class Exit {
    /// The test that the course wanted was skipped, or another was made in its place.
    Detour,
    Undo,
    /// The saved answers were given under another strategy, or with other outcomes known.
    OtherHistory
  };

  /// A course, and how many answers the session had when the course began.
  struct Leg {
    std::unique_ptr<Course> course;
    std::size_t begin;
    bool is_over = false;
  };

  bool is_under_way() const { return !legs_.empty() && !legs_.back().is_over; }

  std::vector<StrategyNote> strategies() const {
    std::vector<StrategyNote> notes;
    notes.reserve(legs_.size());
    for (const Leg& leg : legs_) notes.push_back(leg.course->note());
    return notes;
  }

  void begin_leg() {
    const Assignment known = session_.known();
    const ElementSet skipped = skipped_tests();
    const std::optional<Choice> asked = legs_.empty() ? choice_ : std::nullopt;
    legs_.push_back({skipped.empty() ? std::make_unique<Course>(instance_, known, asked, seed_)
                                     : std::make_unique<Course>(instance_, known, skipped),
                     session_.answers.size()});
  }

  void leave_course(Exit exit) {
    switch (exit) {
      case Exit::Detour:
        legs_.back().is_over = true;
        break;
      case Exit::Undo:
        if (session_.answers.empty()) break;
        session_.answers.pop_back();
        technician_.record(session_);
        std::erase_if(legs_, [&](const Leg& leg) { return leg.begin > session_.answers.size(); });
        if (!legs_.empty()) legs_.back().is_over = false;
        break;
      case Exit::OtherHistory:
        take_all_saved();
        legs_.clear();
    }
  }

  /// The skipped tests that could still help, starting with the one whose last skip is oldest.
  ElementSet skipped_tests() const {
    ElementSet skipped;
    for (const auto& [variable, reply] : session_.answers) {
      if (reply != Reply::Skip) continue;
      std::erase(skipped, variable);
      skipped.push_back(variable);
    }
    if (skipped.empty()) return skipped;
    const ElementSet relevant = relevant_variables(instance_, session_.known());
    std::erase_if(skipped, [&](int each) { return !std::ranges::binary_search(relevant, each); });
    return skipped;
  }

  /// The question for the test that the course wants. A skipped test gives way to any other that
  /// can help, and the skipped tests take turns once they are all that is left.
  Question question_for(int wanted) const {
    Question question{wanted, false, strategies(), {}};
    const ElementSet skipped = skipped_tests();
    if (std::ranges::count(skipped, wanted) > 0) {
      ElementSet others = relevant_variables(instance_, session_.known());
      std::erase_if(others, [&](int each) { return std::ranges::count(skipped, each) > 0; });
      question.was_skipped = others.empty();
      question.variable = others.empty() ? skipped.front() : others.front();
    }
    question.outlook = [this, is_detour = question.variable != wanted] {
      Outlook outlook = outlook_of(*legs_.back().course, session_.known(), Sampling::Quick);
      if (is_detour && outlook.cost_left) outlook.cost_left->is_exact = false;
      return outlook;
    };
    return question;
  }

  bool outcome_of(int wanted) {
    const Question question = question_for(wanted);
    const bool is_saved = !saved_.empty();
    if (is_saved && saved_.front().variable != question.variable) throw Exit::OtherHistory;
    const Reply reply = is_saved ? saved_.front().reply : technician_.ask(question);
    if (reply == Reply::Undo) throw Exit::Undo;
    session_.answers.push_back({question.variable, reply});
    if (is_saved) saved_.pop_front();
    if (!is_saved) technician_.record(session_);
    if (reply == Reply::Skip || question.variable != wanted) throw Exit::Detour;
    return reply == Reply::Pass;
  }

  void take_all_saved() {
    session_.answers.insert(session_.answers.end(), saved_.begin(), saved_.end());
    saved_.clear();
  }

  const Instance& instance_;
  const std::optional<Choice>& choice_;
  std::uint64_t seed_;
  const Technician& technician_;
  /// The answers of an earlier run that have not been replayed yet.
  std::deque<Session::Answer> saved_;
  Session session_;
  std::vector<Leg> legs_;
};

}  // namespace

Conclusion advise(const Instance& instance, Session session, const std::optional<Choice>& choice,
                  std::uint64_t seed, const Technician& technician) {
  return Adviser(instance, std::move(session), choice, seed, technician).conclude();
}

}  // namespace mbt::workbench
