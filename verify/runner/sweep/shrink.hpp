// Makes a failing case as simple as possible while the same inequality still fails.
//
// RapidCheck can shrink only values that its own generators made, so it could not shrink a case
// from a suite or a file. This shrinker edits the instance itself, and so works for every case.
#pragma once

#include "verify/runner/sweep/configured_claim.hpp"

namespace mbt::runner {

struct Failure {
  Case given;
  Violation violation;
};

/// Returns a case with the same failure that no edit of edits.hpp makes any simpler, nor any
/// removal followed by a push. Empty if `start` is already such a case, or if the claim has no
/// domain or family. For a claim with a Finding, probabilities 0 and 1 are then moved strictly
/// between 0 and 1, if the failure survives that.
std::optional<Failure> shrink(const ConfiguredClaim& configured, const Failure& start);

}  // namespace mbt::runner
