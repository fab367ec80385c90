// The optimum in polynomial time, for the shapes on which a classical theorem gives it: one class,
// and a series of parallel groups, where the best depth-first strategy is optimal.
//
// This solver assumes those theorems. The claims that check them use Solver::Plain, which does not.
#pragma once

#include <mbt/optimum.hpp>

#include "src/algorithms/depth_first.hpp"

namespace mbt::classical {

/// Whether at most one class has k > 0.
bool has_one_open_class(const Instance& instance);

/// Whether that is so, or each class needs at most one of its variables or all of them.
bool applies(const Instance& instance);

/// Whether it applies to an instance that is not small. Small ones go to the search, which assumes
/// nothing and is as quick.
bool is_preferred(const Instance& instance);

/// All variables with which an optimal strategy can start, increasing.
ElementSet optimal_first_tests(const Instance& instance);

/// An optimal strategy that starts with the earliest of them, or the latest.
DepthFirst optimal_rule(const Instance& instance, TieOrder ties = {});

Optimum optimal_cost(const Instance& instance);

}  // namespace mbt::classical
