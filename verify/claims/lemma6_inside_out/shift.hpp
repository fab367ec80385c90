// The round shift in the proof of Lemma 6: x_i, tested alone before a round robin, joins its first
// round, and every other variable of x_i's list moves one round back.
#pragma once

#include "verify/claims/lemma7_surgery/transform.hpp"

namespace mbt::paper {

/// `branches` prune InsideOut on the other variables, after x_i = 0 and after x_i = 1. The result
/// completes its rounds, but may still run some after a certificate.
Tree shift_rounds(const PseudoLists& lists, const std::array<Tree, 2>& branches);

}  // namespace mbt::paper
