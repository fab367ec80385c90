// The verdict, binding cases and mutants of each claim at quick effort, and what its figure or
// counterexample must be.

#include <gmock/gmock.h>

#include <algorithm>

#include "tests/verify/expect_verdict.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma4_ascent/ascent.hpp"

namespace mbt::paper {
namespace {

const Claim& claim(std::string_view id) { return find_claim(paper_claims(), id); }

Rational worst_of_holding(std::string_view id) {
  return expect_verdict(id, Verdict::Holds).worst.value().value;
}

Counterexample counterexample_of(std::string_view id) {
  return expect_verdict(id, Verdict::Refuted).counterexample.value();
}

/// The name of the inequality that fails first, or "".
std::string failure(std::string_view id, const Case& given, const CheckSettings& settings = {}) {
  const Outcome outcome = claim(id).check(given, settings);
  return outcome.violation ? outcome.violation->inequality.name : "";
}

TEST(Lemma6, HoldsWithAFactorNearFour) {
  EXPECT_GT(worst_of_holding("inside-out-6b"), fraction(39, 10));
  EXPECT_GT(worst_of_holding("inside-out-rounds"), fraction(39, 10));
  EXPECT_LT(worst_of_holding("overview-curve"), fraction(10, 39));
}

TEST(Lemma6, IsTightAtTheReferenceFactor) {
  const Rational factor("3616140606888244501/1002120382866754499");
  const Case given{near_four(3)};
  EXPECT_EQ(claim("inside-out-6b").check(given, {}).figure, factor);
  const Rational less = factor - power(fraction(1, 10), 30);
  const std::string any_pruning = "the best pruning at c B is as good as any strategy at B";
  EXPECT_EQ(failure("inside-out-6b", given, {.constant = less}), any_pruning);
  EXPECT_NE(failure("inside-out-6b", given, {.constant = factor}), any_pruning);
}

TEST(Lemma6, ALowerConstantIsNotRefutedByAVariantAlone) {
  const Case given{one_class(11, {{fraction(1, 2), 5}, {0}, {1, 5}})};
  const CheckSettings settings{.constant = fraction(39, 10)};
  EXPECT_NE(failure("inside-out-rounds", given, settings), "");
  EXPECT_EQ(failure("inside-out-6b", given, settings), "");
}

TEST(Lemma6, SixVariablesAreNeverBinding) {
  const Case given{one_class(1, {{0, 5}, {fraction(999, 1000)}})};
  const Outcome outcome = claim("inside-out-6b").check(given, {.mutant = "increasing"});
  EXPECT_EQ(outcome.binding_cases, 0U);
  EXPECT_FALSE(outcome.violation);
}

TEST(Lemma4, Holds) {
  EXPECT_LT(worst_of_holding("steepest-ascent"), fraction(85, 100));
  EXPECT_LT(worst_of_holding("mp0-approximation"), fraction(26, 100));
  EXPECT_LT(worst_of_holding("correlation-gap"), fraction(2, 3));
}

TEST(Lemma4, ComesNearItsSharpShareAndAtTheFactorFourNearThePapers) {
  EXPECT_LT(worst_of_holding("steepest-ascent-share"), fraction(78, 100));
  const ClaimResult at_four =
      check_suite(claim("steepest-ascent-share"), {.effort = Effort::Quick}, {.constant = 4});
  EXPECT_EQ(at_four.verdict, Verdict::Holds);
  EXPECT_LT(at_four.worst.value().value, fraction(68, 100));
}

TEST(Lemma4, AnEqualSplitBreaksTheLemmaAndNotOnlyItsProof) {
  EXPECT_EQ(failure("steepest-ascent", hard_splits().front(), {.mutant = "equal-split"}),
            "SteepestAscent gets 1 - 1/e of the optimum at B/c");
}

TEST(Lemma4, TheOverviewNeedsTheCapAtOne) {
  EXPECT_EQ(counterexample_of("overview-sum").witness.instance.classes().size(), 2U);
}

TEST(Lemma5, HoldsAndBindsUpToTheThirdPhase) {
  const ClaimResult result = expect_verdict("latency", Verdict::Holds);
  EXPECT_GT(result.tallies.at("binding at l = 3"), 0U);
  EXPECT_GT(result.worst.value().value, 0);
}

TEST(Lemma5, WithoutSteepestAscentTheRecurrenceItselfFails) {
  EXPECT_EQ(failure("latency", {one_class(5, {{1, 4}, {0}})}, {.mutant = "no-steepest-ascent"}),
            "the recurrence");
}

TEST(Theorem1, Holds) {
  EXPECT_GT(worst_of_holding("approximation-ratio"), fraction(873, 100));
  EXPECT_GT(worst_of_holding("alg-upper-bound"), 12);
  EXPECT_EQ(worst_of_holding("opt-lower-bound"), fraction(1, 2));
  EXPECT_EQ(worst_of_holding("alg-pseudocode"), 1);
  expect_verdict("gamma-bound", Verdict::Holds);
}

TEST(Theorem1, Opt1AloneBreaksTheRatio) {
  const Case last_test_decides{one_class(68, {{1, 67}, {0}})};
  EXPECT_EQ(failure("approximation-ratio", last_test_decides), "");
  EXPECT_EQ(failure("approximation-ratio", last_test_decides, {.mutant = "no-steepest-ascent"}),
            "ALG is within the constant factor");
}

TEST(Theorem1, ARunThatEndsEarlyCanCostMoreThanItIsCharged) {
  const Counterexample found = counterexample_of("phase-cost");
  EXPECT_EQ(found.witness.instance.size(), 15);
  EXPECT_EQ(found.violation.inequality.right.value, 14);
  EXPECT_EQ(worst_of_holding("phase-cost-repaired"), 7);
}

TEST(Theorem1, TheLastLineLosesAFactorOfTwoThatAlgDoesNotNeed) {
  EXPECT_EQ(counterexample_of("theorem-constant").witness.instance.size(), 2);
  EXPECT_GT(worst_of_holding("theorem-constant-repaired"), 27);
  expect_verdict("theorem-bound-as-printed", Verdict::Holds);
}

TEST(Theorem1, TheLastLineIsExactForOneTest) {
  const Case one_test{one_class(1, {{fraction(1, 3)}})};
  EXPECT_EQ(failure("theorem-constant", one_test), "");
  EXPECT_NE(failure("theorem-constant", one_test, {.constant = fraction(13999, 1000)}), "");
}

TEST(Lemma2, Holds) {
  EXPECT_EQ(worst_of_holding("optimal-pruning"), 0);
  EXPECT_EQ(worst_of_holding("pruning-procedure-repaired"), 1);
}

TEST(Lemma2, HasTwoSlips) {
  EXPECT_EQ(counterexample_of("pruning-ratios").witness.instance.size(), 1);
  EXPECT_EQ(counterexample_of("pruning-procedure").witness.instance.size(), 2);
}

TEST(Lemma1, HoldsDespiteASlip) {
  EXPECT_EQ(worst_of_holding("elementary-pruning"), 0);
  EXPECT_EQ(counterexample_of("elementary-pruning-subtrees").witness.instance.size(), 4);
}

/// Those on instances about ALG, its pruning, and the factor of InsideOut.
std::vector<Claim> algorithm_claims() {
  std::vector<Claim> chosen;
  std::ranges::copy_if(paper_claims(), std::back_inserter(chosen), [](const Claim& each) {
    using enum PaperResult;
    if (!each.result || !each.domain) return false;
    if (each.result == Lemma6) return each.constant_is_positive;
    return each.result != Lemma3 && each.result != Lemma7;
  });
  return chosen;
}

TEST(AlgorithmClaims, RefuseTestCosts) {
  EXPECT_GE(algorithm_claims().size(), 24U);
  const Case costly{Instance::partition({{1, {{fraction(1, 2), 2}, {fraction(1, 3)}}}})};
  for (const Claim& each : algorithm_claims()) {
    EXPECT_THAT([&] { each.check(costly, {}); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("unit costs")))
        << each.id;
  }
}

TEST(AlgorithmClaims, AConstantFunctionIsNotBindingOrIsRefusedAsSuch) {
  for (const Claim& each : algorithm_claims()) {
    SCOPED_TRACE(each.id);
    for (const Instance& instance : {Instance(), one_class(0, {{fraction(1, 2)}})}) {
      try {
        const Outcome outcome = each.check({instance}, {});
        EXPECT_FALSE(outcome.violation);
        EXPECT_EQ(outcome.binding_cases, 0U);
      } catch (const InputError& error) {
        // Only Theorem 1 divides by the optimum. The others may refuse only the lack of a class.
        const bool divides = each.result == PaperResult::Theorem1;
        EXPECT_TRUE(divides || instance.classes().empty());
        EXPECT_THAT(error.what(), testing::HasSubstr(divides ? "k >= 1" : "needs a single class"));
      }
    }
  }
}

TEST(AlgorithmClaims, RefuseBadParameters) {
  const Instance instance = near_four(1);
  EXPECT_THROW(failure("steepest-ascent", {instance, {{"budget", -1}}}), InputError);
  EXPECT_THROW(failure("latency", {instance, {{"reversed_ties", 8}}}), InputError);
  EXPECT_THROW(check_case(claim("steepest-ascent"), {instance}, {.constant = 0}), InputError);
}

TEST(AlgorithmClaims, ExhibitsShowInsideOutAloneBelowTheBound) {
  const std::vector<Exhibit> exhibits =
      claim("inside-out-6b").exhibits({near_four(4)}, Effort::Quick);
  const Chart& growth = std::get<Chart>(exhibits.at(1).content);
  for (const Chart::Series& series : growth.series) {
    if (series.role == Chart::Role::Bound) continue;
    EXPECT_EQ(series.points.back().y < 6, series.label == "inside-out") << series.label;
  }
  const Chart phases =
      std::get<Chart>(claim("latency").exhibits({long_tail(20)}, Effort::Quick).at(1).content);
  const Chart::Series& bound = phases.series.back();
  ASSERT_GE(bound.points.size(), 3U);
  for (std::size_t phase = 1; phase <= bound.points.size(); ++phase) {
    EXPECT_LE(phases.series.front().points.at(phase).y, bound.points[phase - 1].y);
  }
}

}  // namespace
}  // namespace mbt::paper
