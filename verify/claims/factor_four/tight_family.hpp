// The family on which InsideOut needs nearly 4 times the budget of the best strategy.
#pragma once

#include <mbt/exhibit.hpp>

namespace mbt::paper {

/// An OR of `pairs` variables that are never active, as many just above 1/2, and one just below 1.
/// The best strategy starts with the last; InsideOut needs two rounds on average to meet a one.
Instance tight_member(int pairs);

std::vector<Exhibit> tight_family_exhibits();

}  // namespace mbt::paper
