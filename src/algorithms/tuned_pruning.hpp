// The tuned twins of the pruning algorithms, with the same results down to the tie rules.
#pragma once

#include "src/algorithms/scaled_dag.hpp"

namespace mbt {

/// What pruning_function() returns, and where pruned_strategy() gives up.
Curve tuned_pruning_function(const Prunable& dag);
Stops tuned_stops(const Prunable& dag, const Rational& budget);

/// Whether the first slope of the strategy's pruning function is at least `price`.
bool starts_at_least(ScaledDag& strategy, const Rational& price);

/// Dividing a budget in the best way among the prunings of several strategies gives a total utility
/// that is piecewise linear in the budget. This is the linear piece that contains a given budget.
struct BudgetBracket {
  /// The slope of that piece; 0 if the budget buys all that is useful.
  Rational price;
  /// Each strategy's cost and utility at the two ends of the piece, which coincide at the price 0.
  std::vector<Corner> below;
  std::vector<Corner> above;
};

BudgetBracket bracket(const std::vector<ScaledDag*>& strategies, const Rational& budget);

}  // namespace mbt
