// Runs a check on many strategies for one instance: on prunings, or on arbitrary decision trees.
//
// The strategies are all listed while they are few, and sampled beyond that. A uniform sample would
// be a nearly complete tree, which meets only Case 1.1 or 2.1, so the samples stop early and often.
#pragma once

#include <functional>
#include <mbt/claim.hpp>

#include "verify/claims/lemma7_surgery/transform.hpp"

namespace mbt::paper {

/// A case with this parameter is never sampled: all its trees are listed, or a LimitError is
/// thrown.
inline constexpr const char* kListAll = "list_all";

/// Returns the tie order that the case names, as it does when it replays a violation.
std::optional<TieOrder> given_ties(const Case& given);
void record_ties(Violation& violation, const Instance& instance, TieOrder ties);

struct GivenPruning {
  const PseudoLists& lists;
  TieOrder ties;
  /// The whole of InsideOut under the tie order `ties`.
  const Strategy& inside_out;
  /// The pruning to check, which has no coins.
  const Strategy& strategy;

  bool tests_anything() const { return strategy.root() != Strategy::kStop; }
  bool needs_surgery() const { return tests_anything() && !lists.ahead.empty(); }
};

/// Builds the strategy whose RC-prunings are to be checked, from the variable that it tests first.
using WholeStrategy = std::function<Strategy(const Instance&, int leader, TieOrder)>;

/// Calls `check` on RC-prunings, for several choices of the leader x_i, until the first violation.
/// The violation records its leader, tie order and pruning, so that it can be replayed alone.
Outcome sweep_prunings(const Case& given, const WholeStrategy& whole_strategy,
                       const std::function<void(Outcome&, const GivenPruning&)>& check);

/// Does the same for strategies that may test in any order, stop anywhere and flip coins.
Outcome sweep_trees(const Case& given, const std::function<void(Outcome&, const Strategy&)>& check);

}  // namespace mbt::paper
