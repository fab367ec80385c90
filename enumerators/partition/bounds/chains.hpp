// Lower costs for a class, under which dominance leaves few sets of tested variables.
//
// A chain is a list of variables of which each dominates the next. Any list becomes a chain if its
// costs are lowered far enough, and a class that is split into a few chains has only polynomially
// many sets to consider. Lower costs can only lower the optimum, so whichever chains are chosen,
// the bound that follows is valid. A local search in doubles looks for the chains that keep most of
// the total cost; the lowered costs themselves are exact.
#pragma once

#include <mbt/instance.hpp>
#include <vector>

#include "enumerators/partition/bounds/scaled_instance.hpp"

namespace mbt::bounds {

/// Costs for the variables of `part`, none above the true one, that split it into so many chains.
std::vector<Rational> costs_in_chains(const Instance& instance, const ScaledInstance& scale,
                                      const PartitionClass& part, int chains);

}  // namespace mbt::bounds
