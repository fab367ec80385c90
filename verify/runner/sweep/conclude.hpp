// Turns what a run has found into a verdict. Every kind of run ends here, so that a verdict means
// the same for all of them.
#pragma once

#include "verify/runner/sweep/sweep.hpp"

namespace mbt::runner {

/// Which cases were run. That decides what it means if none of them fails.
enum class Coverage {
  /// The claim's whole suite. To pass, it needs a binding case and the required tallies. Only this
  /// can be a proof.
  WholeSuite,
  /// The cases of a fuzzing run or a search. To pass, it needs a binding case.
  Sample,
  OneCase,
  /// One machine's share of a suite, which can refute a claim but cannot pass it.
  Shard,
};

/// Confirms a violation, and shrinks it if asked. The verdict is `incomplete` if the tuned and the
/// plain solvers disagree on any case; and, unless there is a violation, also if a case has no
/// answer or a limit was reached.
ClaimResult conclude(const ConfiguredClaim& configured, const Suite& suite,
                     const SweepResult& swept, Coverage coverage, Shrinking shrinking);

/// Runs the suite under the mutant up to its first violation, and confirms that violation.
Verdict mutant_verdict(const Claim& claim, const Mutant& mutant, const CaseSource& source);

}  // namespace mbt::runner
