// A second opinion on the solvers' answers.
//
// A wrong optimum that favours a claim causes no violation, and often moves no figure either. So
// the answers themselves are compared: every tuned solver returns through rechecked(), and while a
// Recheck lives on the thread, its plain twin must give the same, corner for corner or node for
// node. A Recheck also lists the answers that had no second opinion, because the twin would have
// taken too long or because there is no twin.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace mbt {

class Recheck {
 public:
  /// The runner rechecks a `Sample` of the cases that pass. A `Confirmation` is for a violation or
  /// a record that the user will see, and also covers the evaluator.
  enum class Purpose { Sample, Confirmation };

  /// Work is estimated from sizes, in rough microseconds, so that runs repeat whatever the clock
  /// says. An answer that would overdraw the allowance goes unchecked.
  explicit Recheck(double work_allowed, Purpose purpose = Purpose::Sample);
  ~Recheck();
  Recheck(const Recheck&) = delete;
  Recheck& operator=(const Recheck&) = delete;

  /// The innermost Recheck of this thread, or null.
  static Recheck* current();
  static bool is_confirming();
  /// Called by a solver that has no twin. `question` names what it computes.
  static void note_no_twin(std::string_view question);

  /// Takes `work` from the allowance if it is there, and otherwise lists `question` as unchecked.
  bool affords(std::string_view question, double work);
  void record(std::string_view question, bool twins_agree);

  /// There was a tuned answer, and the plain solvers gave every one of them too.
  bool confirmed_all() const { return compared_any_ && unchecked_.empty() && !disputed_; }
  /// The first question on which the twins differed.
  const std::optional<std::string>& disputed() const { return disputed_; }
  /// The questions that only one implementation answered.
  const std::set<std::string>& unchecked() const { return unchecked_; }

 private:
  Recheck* outer_;
  double work_left_;
  Purpose purpose_;
  bool compared_any_ = false;
  std::set<std::string> unchecked_;
  std::optional<std::string> disputed_;
};

/// Returns `tuned`. Under a Recheck it is compared with plain(), which takes about plain_work().
template <typename Answer, typename Work, typename Plain>
Answer rechecked(std::string_view question, Answer tuned, const Work& plain_work,
                 const Plain& plain) {
  Recheck* const recheck = Recheck::current();
  if (recheck != nullptr && recheck->affords(question, plain_work())) {
    recheck->record(question, tuned == plain());
  }
  return tuned;
}

}  // namespace mbt
