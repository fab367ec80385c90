// What every claim's test asserts, in one call.
#pragma once

#include <gtest/gtest.h>

#include <mbt/io.hpp>

#include "verify/claims/registry.hpp"
#include "verify/runner/sweep/run_claim.hpp"

namespace mbt {

/// Why a result is what it is, for the message of a failed test.
inline std::string explanation_of(const ClaimResult& result) {
  if (!result.counterexample) return result.reason;
  const Violation& violation = result.counterexample->violation;
  const Inequality& failed = violation.inequality;
  return failed.name + ": not " + to_display(failed.left.value) + " " +
         std::string(name_of(failed.relation)) + " " + to_display(failed.right.value) + "; " +
         violation.context + "\n" + instance_to_json(result.counterexample->witness.instance);
}

/// Runs the quick suite and the mutants of a registered claim. Expects the verdict, binding cases,
/// and every mutant caught. Returns the result, for assertions on its figure or counterexample.
inline ClaimResult expect_verdict(std::string_view id, Verdict expected) {
  SCOPED_TRACE(std::string(id));
  const Claim& claim = find_claim(paper_claims(), id);
  ClaimResult result = check_with_mutants(claim, {.effort = Effort::Quick});
  EXPECT_EQ(name_of(result.verdict), name_of(expected)) << explanation_of(result);
  EXPECT_GT(result.binding_cases, 0U);
  if (claim.kind == Claim::Kind::Statement) {
    EXPECT_FALSE(result.mutants.empty()) << "a statement needs a mutant";
  }
  if (expected == Verdict::Refuted) {
    EXPECT_TRUE(claim.finding) << "a refuted step needs a finding";
  }
  for (const MutantResult& mutant : result.mutants) {
    EXPECT_EQ(name_of(mutant.verdict), "refuted") << "the mutant " << mutant.name;
  }
  return result;
}

}  // namespace mbt
