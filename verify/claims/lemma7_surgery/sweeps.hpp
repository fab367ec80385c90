// What the checks of this folder range over on one instance: prunings, or any decision trees.
//
// They are all listed while they are few, and sampled beyond that. A uniform sample would be a
// nearly complete tree, which meets only Case 1.1 or 2.1, so samples stop early and often.
#pragma once

#include <functional>
#include <mbt/claim.hpp>

#include "verify/claims/lemma7_surgery/transform.hpp"

namespace mbt::paper {

/// A case with this parameter has all its trees listed, or ends in a LimitError.
inline constexpr const char* kListAll = "list_all";

/// The tie order that a violation was narrowed to, if any.
std::optional<TieOrder> given_ties(const Case& given);
void record_ties(Violation& violation, const Instance& instance, TieOrder ties);

struct GivenPruning {
  const PseudoLists& lists;
  TieOrder ties;
  /// InsideOut under that tie order.
  const Strategy& inside_out;
  /// Deterministic.
  const Strategy& strategy;

  bool tests_anything() const { return strategy.root() != Strategy::kStop; }
  bool needs_surgery() const { return tests_anything() && !lists.ahead.empty(); }
};

/// The strategy whose RC-prunings are wanted, given the variable that it starts with.
using WholeStrategy = std::function<Strategy(const Instance&, int leader, TieOrder)>;

/// Checks RC-prunings for each leader, up to the first violation, which it narrows to that pruning.
Outcome sweep_prunings(const Case& given, const WholeStrategy& whole_strategy,
                       const std::function<void(Outcome&, const GivenPruning&)>& check);

/// Likewise for strategies that may test anything, stop anywhere and flip coins.
Outcome sweep_trees(const Case& given, const std::function<void(Outcome&, const Strategy&)>& check);

}  // namespace mbt::paper
