// The shift of the rounds in the proof of Lemma 6. A strategy tests x_i alone and then runs a round
// robin. The shift puts x_i into the first round, and every other variable of x_i's list one round
// later.
#pragma once

#include "verify/claims/lemma7_surgery/transform.hpp"

namespace mbt::paper {

/// Returns the shifted strategy. `branches` are the prunings of InsideOut on the other variables
/// that follow x_i = 0 and x_i = 1. The result completes its rounds, but may start one after a
/// certificate.
Tree shift_rounds(const PseudoLists& lists, const std::array<Tree, 2>& branches);

}  // namespace mbt::paper
