// Instances that a check does not decide: which may be skipped, how they are counted, and that a
// crash never passes. Also the other ways in which `holds` could be kinder than the truth.
#include <gmock/gmock.h>

#include <atomic>
#include <mbt/rule.hpp>

#include "tests/verify/runner/toy_claims.hpp"
#include "verify/claims/registry.hpp"
#include "verify/runner/hunt/fuzz.hpp"
#include "verify/runner/hunt/search.hpp"

namespace mbt {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

using Mishap = std::function<void(const Instance&)>;

/// Runs `mishap` before the check of each instance of `size` variables.
Claim with_mishap_at(int size, const Mishap& mishap, const Rational& constant = 1000) {
  Claim claim = test::expected_ones_at_most("toy", constant);
  claim.check = [=, check = claim.check](const Case& given, const CheckSettings& settings) {
    if (given.instance.size() == size) mishap(given.instance);
    Outcome outcome = check(given, settings);
    outcome.binding_cases = 1;
    return outcome;
  };
  return claim;
}

/// Each way of running a claim on instances that the runner makes up.
std::vector<ClaimResult> all_runs_of(const Claim& claim) {
  return {check_suite(claim, {Effort::Quick}), fuzz(claim, {.runs = 200}).result,
          search(claim, {.climbs = 2}), search(claim, {.climbs = 1, .by_size = true})};
}

void evaluate_tests_of(const Instance& instance, int first, int second) {
  Strategy strategy;
  strategy.add_test(first, Strategy::kStop, strategy.add_test(second, 0, 0));
  evaluate(instance, strategy);
}

TEST(Crashes, LeaveNoVerdictAndAreCounted) {
  const std::vector<Mishap> crashes{
      [](const Instance&) { throw std::logic_error("an assertion"); },
      [](const Instance& instance) { std::ignore = instance.variables().at(99); },
      [](const Instance&) {
        strategy_from_rule(Instance::k_of_n(2, {0, 1}), [](auto&) { return 0; });
      },
      [](const Instance& instance) { evaluate_tests_of(instance, 0, 0); },
      [](const Instance& instance) { evaluate_tests_of(instance, 0, 99); }};
  for (const Mishap& crash : crashes) {
    const Claim claim = with_mishap_at(10, crash);
    for (const ClaimResult& result : all_runs_of(claim)) {
      EXPECT_EQ(result.verdict, Verdict::Incomplete) << result.scope;
      EXPECT_THAT(result.reason, HasSubstr("THE CHECK CRASHED"));
      EXPECT_THAT(result.reason, HasSubstr("the instance has 10 variables: {"));
      EXPECT_GT(result.tallies.at(kCrashTally), 0);
      EXPECT_EQ(result.skipped(), 0);
    }
  }
}

TEST(Crashes, CountOnAScaledInstanceAndOnAMemberOfTheClaimsFamily) {
  const auto crash = [](const Instance&) { throw std::logic_error("an assertion"); };
  EXPECT_EQ(search(with_mishap_at(64, crash), {.climbs = 1, .by_size = true}).verdict,
            Verdict::Incomplete);
  Claim claim = with_mishap_at(3, crash);
  claim.domain.reset();
  claim.family =
      Family{1, 5, [](int m) { return Case{Instance::k_of_n(1, std::vector<Rational>(m))}; }};
  EXPECT_THAT(search(claim, {.by_size = true}).reason, HasSubstr("instance 3 has no answer"));
}

TEST(Crashes, WhileConfirmingTheWorstFigureLeaveThatFigureButNoVerdict) {
  Claim claim = test::expected_ones_at_most("toy", 1000);
  claim.check = [check = claim.check](const Case& given, const CheckSettings& settings) {
    if (settings.solver == Solver::Plain) throw std::logic_error("an assertion");
    return check(given, settings);
  };
  const ClaimResult result = search(claim, {.climbs = 1});
  EXPECT_EQ(result.verdict, Verdict::Incomplete);
  EXPECT_THAT(result.reason, HasSubstr("THE CHECK CRASHED"));
  EXPECT_TRUE(result.worst);
}

TEST(Crashes, WhileShrinkingAreReportedBesideTheCounterexample) {
  const Claim claim = with_mishap_at(
      3, [](const Instance&) { throw std::logic_error("an assertion"); }, 1);
  const Case start{Instance::k_of_n(1, std::vector<Rational>(6, 1))};
  const ClaimResult result = check_case(claim, start, {}, Shrinking::On);
  EXPECT_EQ(result.verdict, Verdict::Refuted);
  EXPECT_THAT(result.reason, HasSubstr("not shrunk: THE CHECK CRASHED: an assertion"));
}

TEST(Skips, OfInstancesOutsideTheClaimAreCountedExactly) {
  std::atomic<std::uint64_t> refusals = 0;
  const Claim claim = with_mishap_at(10, [&](const Instance&) {
    ++refusals;
    throw InputError("not about this");
  });
  std::uint64_t skipped = 0;
  for (const ClaimResult& result : all_runs_of(claim)) {
    EXPECT_EQ(result.verdict, Verdict::Holds);
    EXPECT_GT(result.tallies.at(kOutsideClaimTally), 0);
    skipped += result.skipped();
  }
  EXPECT_EQ(skipped, refusals);
}

TEST(Skips, OfInstancesOverALimitAreCountedAndOnlyASearchPassesOverThem) {
  for (const Mishap& limit : {Mishap([](const Instance&) { throw LimitError("too large"); }),
                              Mishap([](const Instance&) { throw std::bad_alloc(); })}) {
    const Claim claim = with_mishap_at(10, limit);
    std::vector<Verdict> verdicts;
    for (const ClaimResult& result : all_runs_of(claim)) {
      verdicts.push_back(result.verdict);
      EXPECT_EQ(result.skipped(), result.tallies.at(kOverLimitTally));
    }
    using enum Verdict;
    EXPECT_THAT(verdicts, ElementsAre(Incomplete, Incomplete, Holds, Holds));
  }
}

TEST(GivingUp, IsSaidOfARuleThatStopsEarlyAndOfNoOther) {
  for (const int most_tests : {1, 3}) {
    Claim claim = with_mishap_at(3, [most_tests](const Instance& instance) {
      strategy_from_rule(instance, [&](const Assignment& known) {
        const int next = std::ranges::find(known, Value::Unknown) - known.begin();
        return next < most_tests ? std::optional(next) : std::nullopt;
      });
    });
    claim.suite = test::suite_of_halves({3, 4, 3});
    const ClaimResult result = check_suite(claim, {});
    EXPECT_EQ(result.verdict, Verdict::Holds);
    if (most_tests == 3) {
      EXPECT_THAT(result.caveats(), testing::IsEmpty());
    } else {
      EXPECT_THAT(result.caveats(),
                  ElementsAre(HasSubstr("On 2 instances, a rule or strategy gave up")));
    }
  }
}

TEST(KnownFailures, AStepOfThePaperThatIsKnownToFailCannotPassItsSuite) {
  Claim step = test::expected_ones_at_most("phase-cost", 4);
  step.suite = test::suite_of_halves({6});
  step.finding = find_claim(paper_claims(), step.id).finding;
  const ClaimResult result = check_suite(step, {});
  EXPECT_EQ(result.verdict, Verdict::Incomplete);
  EXPECT_TRUE(result.missed_known_failure);
  EXPECT_THAT(result.reason, HasSubstr("KNOWN TO FAIL"));

  EXPECT_EQ(check_suite(step, {}, {.constant = 5}).verdict, Verdict::Holds);
  EXPECT_EQ(check_case(step, {Instance::k_of_n(1, {1})}).verdict, Verdict::Holds);
  step.id = "a-users-own-step";
  EXPECT_EQ(check_suite(step, {}).verdict, Verdict::Holds);
}

}  // namespace
}  // namespace mbt
