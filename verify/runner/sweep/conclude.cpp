#include "verify/runner/sweep/conclude.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "verify/claims/registry.hpp"
#include "verify/runner/sweep/shrink.hpp"

namespace mbt::runner {
namespace {

constexpr std::string_view kSolversDisagree =
    "THE SOLVERS DISAGREE, which is a fault in the toolkit or in the check";

std::string disagreement(const Case& given, const Violation& found) {
  const Inequality& failed = found.inequality;
  return fmt::format(
      "{}: on a case of {} variables the tuned ones violate '{}' ({} {} {} is false), and the "
      "plain ones do not",
      kSolversDisagree, given.instance.size(), failed.name, to_display(failed.left.value),
      name_of(failed.relation), to_display(failed.right.value));
}

/// Confirms the violation at `given` and makes it the result's counterexample. If the plain solvers
/// disagree, this records that as the reason and returns false.
bool adopt(const ConfiguredClaim& configured, const Case& given, const Violation& found,
           ClaimResult& result) {
  std::optional<Counterexample> confirmed = configured.confirm(given, found);
  if (!confirmed) {
    result.reason = disagreement(given, found);
    return false;
  }
  result.counterexample = std::move(confirmed);
  result.verdict = Verdict::Refuted;
  return true;
}

void refute(const ConfiguredClaim& configured, const Suite& suite, const Totals& totals,
            Shrinking shrinking, ClaimResult& result) {
  try {
    const Case given = suite.at(totals.violated->index);
    const std::optional<Violation> found =
        totals.violation ? *totals.violation : configured(given).violation;
    if (!found) {
      result.reason = "THE CHECK IS NOT PURE: a violation did not recur on the same case";
      return;
    }
    // Confirming comes first, so that a limit during shrinking still leaves a counterexample.
    if (!adopt(configured, given, *found, result) || shrinking == Shrinking::Off) return;
    if (const std::optional<Failure> smaller = shrink(configured, {given, *found})) {
      adopt(configured, smaller->given, smaller->violation, result);
    }
  } catch (const std::exception& error) {
    result.reason = fmt::format("A VIOLATION WAS FOUND, but not {}: {}",
                                result.counterexample ? "shrunk" : "confirmed", error.what());
  }
}

/// Each of the built-in claims that has a finding is refuted by its suite, at every effort.
bool is_known_to_fail(const ClaimResult& result) {
  const Claim& claim = *result.claim;
  return claim.finding && result.settings.mutant.empty() && !result.has_changed_constant() &&
         std::ranges::count(paper_claims(), claim.id, &Claim::id) > 0;
}

/// Why the run could not have shown the claim false; empty if it could have.
std::string why_vacuous(const Claim& claim, const Totals& totals, Coverage coverage) {
  if (coverage == Coverage::OneCase) {
    const bool skipped = totals.cases == 0 && totals.tallies.contains(kOutsideClaimTally);
    return skipped ? "the claim is not about this instance" : "";
  }
  if (totals.binding_cases == 0) return "no case was binding, so the claim could not have failed";
  if (coverage == Coverage::Sample) return "";
  for (const std::string& name : claim.required_tallies) {
    const auto found = totals.tallies.find(name);
    if (found == totals.tallies.end() || found->second == 0) {
      return fmt::format("no case counted toward '{}'", name);
    }
  }
  return "";
}

std::optional<WorstCase> worst_case(const Suite& suite, const Totals& totals) {
  if (!totals.worst) return std::nullopt;
  try {
    return WorstCase{totals.worst->figure, suite.at(totals.worst->index)};
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

}  // namespace

ClaimResult conclude(const ConfiguredClaim& configured, const Suite& suite,
                     const SweepResult& swept, Coverage coverage, Shrinking shrinking) {
  const Claim& claim = configured.claim();
  const Totals& totals = swept.totals;
  ClaimResult result{.claim = &claim,
                     .settings = configured.settings(),
                     .scope = suite.scope,
                     .cases = totals.cases,
                     .binding_cases = totals.binding_cases,
                     .tallies = totals.tallies,
                     .worst = worst_case(suite, totals),
                     .rechecked_cases = totals.rechecked_cases};
  if (totals.unanswered && totals.unanswered->is_dispute) {
    result.reason = fmt::format("{}: in instance {} {}", kSolversDisagree,
                                totals.unanswered->index + 1, totals.unanswered->reason);
  } else if (totals.violated) {
    refute(configured, suite, totals, shrinking, result);
  } else if (swept.limit) {
    result.reason =
        fmt::format("{}; no violation in the {} instances decided{}", *swept.limit, totals.entries,
                    suite.size > totals.entries ? fmt::format(", of {}", suite.size) : "");
  } else if (totals.unanswered) {
    result.reason = fmt::format("instance {} has no answer: {}", totals.unanswered->index + 1,
                                totals.unanswered->reason);
  } else if (coverage == Coverage::Shard) {
    result.reason = "no violation in this shard; merging the shards gives the verdict";
  } else if (result.reason = why_vacuous(claim, totals, coverage); !result.reason.empty()) {
    result.verdict = Verdict::Vacuous;
  } else if (coverage == Coverage::WholeSuite && is_known_to_fail(result)) {
    result.missed_known_failure = true;
    result.reason =
        "THIS STEP IS KNOWN TO FAIL, but the run found no violation, which is a fault in its check";
  } else {
    const bool proof =
        claim.evidence != Claim::Evidence::Instances && coverage == Coverage::WholeSuite;
    result.verdict = proof ? Verdict::Proved : Verdict::Holds;
  }
  return result;
}

Verdict mutant_verdict(const Claim& claim, const Mutant& mutant, const CaseSource& source) {
  const ConfiguredClaim configured(claim, {.mutant = mutant.name});
  const SweepResult swept = sweep_to_first_violation(configured, source);
  return conclude(configured, source.suite, swept, Coverage::WholeSuite, Shrinking::Off).verdict;
}

}  // namespace mbt::runner
