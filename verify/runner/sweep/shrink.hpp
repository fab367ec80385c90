// Makes a failing case as simple as it can while the same inequality fails.
//
// RapidCheck shrinks along the choices that made a value, so it could not shrink a case that comes
// from a suite or a file. This works on the instance itself, and serves them all.
#pragma once

#include "verify/runner/sweep/configured_claim.hpp"

namespace mbt::runner {

struct Failure {
  Case given;
  Violation violation;
};

/// A local minimum: no edit of edits.hpp, nor any removal combined with a push, gives a simpler
/// case with the same failure. Empty if `start` is one, or the claim has no domain or family.
/// For a claim with a Finding, probabilities 0 and 1 then move inside, where the failure allows.
std::optional<Failure> shrink(const ConfiguredClaim& configured, const Failure& start);

}  // namespace mbt::runner
