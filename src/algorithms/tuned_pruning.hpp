// The tuned twins of the pruning algorithms, with the same results down to the tie rules.
#pragma once

#include "src/algorithms/scaled_dag.hpp"

namespace mbt {

Curve tuned_pruning_function(const Prunable& dag);
Stops tuned_stops(const Prunable& dag, const Rational& budget);

/// Whether the first slope of the strategy's pruning function is at least `price`.
bool starts_at_least(ScaledDag& strategy, const Rational& price);

/// The piece of the best division of a budget among several strategies in which the budget lies.
struct Bracket {
  /// The slope of that piece; 0 if the budget buys all that is useful.
  Rational price;
  /// Each strategy's corner at either end. They are the same if the price is 0.
  std::vector<Corner> below;
  std::vector<Corner> above;
};

Bracket bracket(const std::vector<ScaledDag*>& strategies, const Rational& budget);

}  // namespace mbt
