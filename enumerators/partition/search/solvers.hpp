// The tuned twins of <mbt/optimum.hpp> for partition matroids. They return what the plain ones do,
// node for node.
//
// The optimal cost is found in three steps. Each class is solved alone on a grid of prices
// (class_losses.hpp). A branch and bound in doubles then runs over the joint states of all classes,
// under Whittle's lower bound (float_search.hpp). Last, the moves that survive are evaluated in
// integers (exact_search.hpp). A move is discarded only if it is worse by more than rounding can
// explain, so every optimal move survives and the result is exact. frontier.hpp does the same for
// q*. docs/bounds.md defines prices and losses.
#pragma once

#include <mbt/optimum.hpp>

namespace mbt::tuned {

/// The searches recurse once for each test on a path, with some 500 bytes a call, on stacks of 4
/// MiB. That limits the number of variables.
inline constexpr int kMostVariables = 1500;

inline bool can_solve(const Instance& instance) {
  return instance.is_partition() && instance.size() <= kMostVariables;
}

Optimum optimal_cost(const Instance& instance);
Strategy optimal_strategy(const Instance& instance, TieOrder ties);
Curve frontier(const Instance& instance);
Mixture frontier_strategy(const Instance& instance, const Rational& budget);

}  // namespace mbt::tuned
