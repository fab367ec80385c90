#include "verify/claims/lemma7_surgery/rc_pruning.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

namespace mbt::paper {
namespace {

class Walk {
 public:
  Walk(const Instance& instance, const Strategy& candidate, const Strategy& whole)
      : instance_(instance), candidate_(candidate), whole_(whole) {}

  std::optional<Departure> from(NodeId id, NodeId whole_id) {
    const Strategy::Node& node = candidate_.node(id);
    const Strategy::Node& due = whole_.node(whole_id);
    if (node.kind == Strategy::Kind::Stop) {
      if (due.kind == Strategy::Kind::Stop || due.round == Strategy::Round::Start) return {};
      return here(Departure::Kind::StopsInsideRound,
                  fmt::format("stops before {}, in the middle of a round", name(due.variable)));
    }
    if (!visited_.emplace(id, whole_id).second) return {};
    check_limits();
    if (node.kind == Strategy::Kind::Coin) {
      const std::optional<Departure> on_tails = from(node.on_zero, whole_id);
      return on_tails ? on_tails : from(node.on_one, whole_id);
    }
    if (due.kind == Strategy::Kind::Stop) {
      return here(Departure::Kind::GoesOnAfterEnd,
                  fmt::format("can test {} although f is known", name(node.variable)));
    }
    if (node.variable != due.variable) {
      return here(
          Departure::Kind::WrongVariable,
          fmt::format("can test {} where {} is due", name(node.variable), name(due.variable)));
    }
    path_.push_back({node.variable, 0});
    if (auto found = from(node.on_zero, due.on_zero)) return found;
    path_.back().value = 1;
    if (auto found = from(node.on_one, due.on_one)) return found;
    path_.pop_back();
    return {};
  }

 private:
  struct Seen {
    int variable;
    int value;
  };

  const std::string& name(int variable) const { return instance_.variable(variable).name; }

  Departure here(Departure::Kind kind, const std::string& what) const {
    std::string place;
    for (const auto [variable, value] : path_) {
      place += fmt::format("{}{} = {}", place.empty() ? "after " : ", ", name(variable), value);
    }
    return {kind, fmt::format("{} it {}", place.empty() ? "at the start" : place, what)};
  }

  const Instance& instance_;
  const Strategy& candidate_;
  const Strategy& whole_;
  std::vector<Seen> path_;
  std::set<std::pair<NodeId, NodeId>> visited_;
};

std::string_view fault_of(Departure::Kind kind) {
  if (kind == Departure::Kind::WrongVariable) return "tests out of order";
  return kind == Departure::Kind::StopsInsideRound ? "stops inside a round"
                                                   : "tests after a certificate";
}

}  // namespace

std::optional<Departure> find_departure(const Instance& instance, const Strategy& candidate,
                                        const Strategy& whole) {
  validate(instance, candidate);
  return Walk(instance, candidate, whole).from(candidate.root(), whole.root());
}

Violation* require_rc_pruning(Outcome& outcome, const Instance& instance, const Strategy& candidate,
                              std::string_view subject, const Strategy& whole,
                              std::string_view whole_name) {
  const std::optional<Departure> departure = find_departure(instance, candidate, whole);
  if (!departure) return nullptr;
  // Each kind of departure gets its own name, so that shrinking a counterexample cannot slip from
  // one kind to another.
  Violation* violation =
      outcome.require({fmt::format("{} never {}", subject, fault_of(departure->kind)),
                       {fmt::format("departures from {} found", whole_name), 1},
                       Relation::Equal,
                       {"those of an RC-pruning", 0}});
  if (violation) violation->context = departure->description;
  return violation;
}

}  // namespace mbt::paper
