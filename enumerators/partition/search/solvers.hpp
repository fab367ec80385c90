// The tuned twins of <mbt/optimum.hpp>. They return what the plain ones do, node for node.
#pragma once

#include <mbt/optimum.hpp>

namespace mbt::tuned {

/// The searches recurse once for each test on a path, at some 500 bytes, on stacks of 4 MiB.
inline constexpr int kMostVariables = 1500;

inline bool can_solve(const Instance& instance) {
  return instance.is_partition() && instance.size() <= kMostVariables;
}

Optimum optimal_cost(const Instance& instance);
Strategy optimal_strategy(const Instance& instance, TieOrder ties);
Curve frontier(const Instance& instance);
Mixture frontier_strategy(const Instance& instance, const Rational& budget);

}  // namespace mbt::tuned
