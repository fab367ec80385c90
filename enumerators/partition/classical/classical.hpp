// The optimum in polynomial time, for the two shapes on which a classical theorem gives it.
//
// One class: it is optimal to test a variable that is among the first k by c/p and among the first
// n - k + 1 by c/(1-p), as the best strategies for proving 1 and for proving 0 both need such a
// variable (Salloum and Breuer; Ben-Dov). Classes that each need one of their variables, or all: it
// is optimal to decide one parallel group after another, by increasing expected cost per chance of
// failure.
//
// This solver assumes those theorems. The claims that check them use Solver::Plain, which does not.
#pragma once

#include <mbt/optimum.hpp>

#include "src/algorithms/depth_first.hpp"

namespace mbt::classical {

/// Whether at most one class has k > 0.
bool has_one_open_class(const Instance& instance);

/// Whether the instance has one of the two shapes above.
bool applies(const Instance& instance);

/// Whether this solver applies and the instance is not small. A small instance goes to the search,
/// which assumes no theorem and is as quick.
bool is_preferred(const Instance& instance);

/// All variables with which an optimal strategy can start, in increasing order.
ElementSet optimal_first_tests(const Instance& instance);

/// An optimal strategy that starts with the earliest of optimal_first_tests(), or with the latest.
DepthFirst optimal_rule(const Instance& instance, TieOrder ties = {});

Optimum optimal_cost(const Instance& instance);

}  // namespace mbt::classical
