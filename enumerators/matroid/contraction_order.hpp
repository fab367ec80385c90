// A strategy for networks that is nearly as cheap as the rule, and whose cost sweeps give exactly.
//
// It is fixed by an order of the edges. At each step it contracts the edges that are known to be
// active, and then further edges in that order as if they were active, until two vertices remain.
// It tests the untested edge of least c/p between these two. If there is none, f is 0. The edges
// that matter least come first in the order, so the most fragile cuts are tested first.
//
// Invariant: the active edges found so far are the lightest spanning forest, by c/p, of the graph
// in which some prefix of the order is contracted. Charging c/p to each active edge that is tested
// does not change the expected cost. So a run is charged the weight of one such forest: that of the
// whole graph if f is 1, and otherwise that of the longest prefix that leaves it disconnected.
#pragma once

#include <mbt/bounds.hpp>
#include <memory>

#include "enumerators/matroid/layers.hpp"
#include "enumerators/matroid/tree_charge.hpp"

namespace mbt::general {

/// A spanning tree in the order of contraction; an edge outside it would be a loop when its turn
/// came. The order is a heuristic, on which no bound depends. `layers` may be in any order.
ElementSet contraction_order(const System& system, const Layers& layers);

Policy policy_of_contraction(std::shared_ptr<const System> system, ElementSet order);

/// At least the expected cost of that policy, in units of the largest cost and up to the rounding
/// of `trees`. It is exact if no edge is cut off at the highest charge and the levels suffice.
double cost_of_contraction(const System& system, const ElementSet& order, const TreeCharge& trees,
                           std::size_t most_levels);

}  // namespace mbt::general
