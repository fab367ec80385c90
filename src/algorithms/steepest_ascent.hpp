// The part of SteepestAscent that the exact analysis of ALG also needs.
#pragma once

#include <mbt/algorithms.hpp>

namespace mbt {

/// ComputePrunedStrategy(IO, budget) on an instance of one class.
Strategy pruned_inside_out(const Instance& one_class, const Rational& budget, const TieRules& ties,
                           Solver solver);

}  // namespace mbt
