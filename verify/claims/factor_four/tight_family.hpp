// The family on which InsideOut needs nearly 4 times the budget of the best strategy.
#pragma once

#include <mbt/exhibit.hpp>

namespace mbt::paper {

/// Returns an OR of `pairs` variables with p = 0, as many with p just above 1/2, and one with p
/// just below 1. The best strategy starts with the last and nearly always stops there. InsideOut
/// needs two rounds of two tests on average to find an active variable.
Instance tight_member(int pairs);

std::vector<Exhibit> tight_family_exhibits();

}  // namespace mbt::paper
