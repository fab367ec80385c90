// From what a sweep found to a verdict. This is the only place that decides one.
#pragma once

#include "verify/runner/sweep/sweep.hpp"

namespace mbt::runner {

/// What the cases amount to, which sets what passing them means.
enum class Coverage {
  /// Needs a binding case and the required tallies, and can be a proof.
  WholeSuite,
  /// Needs a binding case.
  Sample,
  OneCase,
  /// Part of a suite, which can only refute.
  Shard,
};

/// Confirms a violation, and shrinks it if asked. Solvers that disagree, on it or on a
/// sampled case, a case without an answer, and a limit all give `incomplete`.
ClaimResult conclude(const ConfiguredClaim& configured, const Suite& suite, const Swept& swept,
                     Coverage coverage, Shrinking shrinking);

/// Sweeps to the mutant's first violation, and confirms it.
Verdict mutant_verdict(const Claim& claim, const Mutant& mutant, const CaseSource& source);

}  // namespace mbt::runner
