// The claims of the introduction, and the running example's formulas against the general solvers.
#include <gtest/gtest.h>

#include <algorithm>
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "tests/support/instances.hpp"
#include "tests/verify/expect_verdict.hpp"
#include "verify/claims/section1/running_example.hpp"

namespace mbt::paper {
namespace {

const Claim& claim(std::string_view id) { return find_claim(paper_claims(), id); }

Rational worst_figure(std::string_view id) {
  return expect_verdict(id, Verdict::Holds).worst.value().value;
}

void expect_exactly(const Enclosure& enclosure, const Rational& value) {
  EXPECT_EQ(enclosure.low, value);
  EXPECT_EQ(enclosure.high, value);
}

TEST(Classical, ResultsHoldAndAreTight) {
  EXPECT_EQ(worst_figure("k-of-n-optimal"), 1);
  EXPECT_EQ(worst_figure("round-robin-2"), 2);
  EXPECT_EQ(worst_figure("read-once-depth-first"), 1);
}

TEST(Classical, OtherInstancesAreRefused) {
  for (const char* id :
       {"k-of-n-optimal", "k-of-n-every-step", "round-robin-2", "read-once-depth-first"}) {
    EXPECT_THROW(claim(id).check({.instance = test::ladder(9)}, {}), InputError) << id;
    const Instance with_costs = Instance::partition({{1, {{fraction(1, 2), 9}, {fraction(1, 3)}}}});
    EXPECT_THROW(claim(id).check({.instance = with_costs}, {}), InputError) << id;
  }
}

// The default solver would answer at once, by the very theorems that these claims check.
TEST(Classical, ResultsAreNotDecidedByASolverThatAssumesThem) {
  const Instance parallel =
      Instance::general(Matroid::uniform(1, 60), test::single(60).variables());
  for (const char* id : {"k-of-n-optimal", "read-once-depth-first"}) {
    EXPECT_THROW(claim(id).check({.instance = parallel}, {}), LimitError) << id;
  }
}

TEST(Steps, Hold) {
  expect_verdict("cocircuit-footnote", Verdict::Holds);
  for (const char* id : {"k-of-n-every-step", "running-example-optimum", "running-example-frontier",
                         "evaluation-pruning-strategies"}) {
    EXPECT_EQ(worst_figure(id), 1) << id;
  }
}

TEST(Gaps, HoldAndGrow) {
  for (const char* id :
       {"evaluation-pruning-gap", "depth-first-gap", "two-class-depth-first-gap",
        "non-adaptive-gap", "round-robin-d-gap", "increasing-order-gap", "decreasing-order-gap",
        "decreasing-order-padding", "hard-budget-gap", "prophet-gap"}) {
    SCOPED_TRACE(id);
    const ClaimResult result = expect_verdict(id, Verdict::Holds);
    EXPECT_EQ(result.binding_cases, result.cases);
    const auto exhibits = claim(id).exhibits(result.worst.value().witness, Effort::Quick);
    const auto& points = std::get<Chart>(exhibits.at(0).content).series.at(0).points;
    ASSERT_EQ(points.size(), result.cases);
    EXPECT_EQ(std::get<Table>(exhibits.at(1).content).rows.size(), result.cases);
    for (std::size_t at = 1; at < points.size(); ++at) EXPECT_GT(points[at].y, points[at - 1].y);
  }
}

TEST(Gaps, HoldOnTheMembersBetweenThoseOfTheSuites) {
  for (const Claim& each : paper_claims()) {
    if (!each.family || !each.id.ends_with("-gap")) continue;
    for (int member = each.family->least; member <= each.family->most; ++member) {
      EXPECT_FALSE(each.check(each.family->member(member), {}).violation) << each.id << member;
    }
  }
}

TEST(Gaps, HaveTheValuesWorkedByHand) {
  const auto gap_over_growth = [](std::string_view id, int member) {
    return claim(id).check(claim(id).family->member(member), {}).figure.value();
  };
  EXPECT_EQ(gap_over_growth("increasing-order-gap", 4), fraction(5, 2) / 4);
  EXPECT_EQ(gap_over_growth("round-robin-d-gap", 5), fraction(16, 4) / 5);
  // Depth-first pays (1 + 1/m) (1 + m), and the optimum 3 + 1/m.
  EXPECT_EQ(gap_over_growth("two-class-depth-first-gap", 4), fraction(25, 13) / 4);
  // The optimum is 15/8 and the prophet pays 19/16.
  EXPECT_EQ(gap_over_growth("prophet-gap", 2), fraction(30, 19) / 2);
  // A hard budget of 2 has 1/4. Evaluating costs 5/2 and has 1/2; giving up after a first 1 costs
  // 7/4 and has 3/8; so 2 in expectation has 5/12.
  EXPECT_EQ(gap_over_growth("hard-budget-gap", 2), fraction(5, 3) / 4);
}

TEST(Gaps, AConstantInsideTheEnclosureHasNoVerdict) {
  const Claim& gap = claim("non-adaptive-gap");
  EXPECT_THROW(gap.check(gap.family->member(8), {.constant = fraction(2, 5)}), LimitError);
}

TEST(Gaps, RefuseWhatIsNoMember) {
  const Claim& gap = claim("prophet-gap");
  EXPECT_THROW(gap.check({.instance = test::single(4)}, {}), InputError);
  const auto check_as = [&](const Rational& member) {
    gap.check({.instance = test::single(4), .parameters = {{"member", member}}}, {});
  };
  EXPECT_THROW(check_as(2), InputError);
  EXPECT_THROW(check_as(1), InputError);
  EXPECT_THROW(check_as(fraction(5, 2)), InputError);
  EXPECT_THROW(check_as(1'000'000'000), LimitError);
}

TEST(RunningExample, FormulasEqualTheGeneralSolvers) {
  for (const auto& [m, classes] : {std::pair(2, 1), {2, 2}, {3, 1}, {4, 1}}) {
    const RunningExample example(m, classes);
    expect_exactly(example.optimal_cost(), optimal_cost(example.instance(), Solver::Plain).cost);
  }
}

TEST(RunningExample, FormulasEqualOrEncloseTheStrategies) {
  for (const auto& [m, classes] : {std::pair(2, 4), {3, 2}, {3, 9}}) {
    const RunningExample example(m, classes);
    const Instance instance = example.instance();
    for (const auto& [formula, strategy] :
         {std::pair(example.optimal_cost(), example.described_strategy()),
          {example.best_depth_first_cost(), best_depth_first(instance)}}) {
      const Rational cost = evaluate(instance, strategy).cost;
      if (classes <= 4) expect_exactly(formula, cost);
      EXPECT_LE(shortened(formula).low, cost);
      EXPECT_GE(shortened(formula).high, cost);
    }
  }
}

TEST(RunningExample, TheBoundsEncloseTheBestOfAllFixedOrders) {
  const RunningExample example(2, 1);
  const Instance instance = example.instance();
  // Each variable stands for its run: 0 for the x, 2 for y and 3 for the z.
  std::vector<int> kinds{0, 0, 2, 3, 3, 3, 3, 3, 3, 3, 3};
  Rational best = instance.size();
  do {
    std::vector<int> order;
    order.reserve(kinds.size());
    std::vector<int> used(4);
    for (const int kind : kinds) order.push_back(kind + used[kind]++);
    best = std::min(best, evaluate(instance, fixed_order(instance, order)).cost);
  } while (std::next_permutation(kinds.begin(), kinds.end()));
  EXPECT_LE(example.best_non_adaptive_cost().low, best);
  EXPECT_GE(example.best_non_adaptive_cost().high, best);
}

TEST(RunningExample, TheBoundsOnFixedOrdersAreWhatTheySay) {
  // No set of up to 64 tests beats 1/65 per test, so the union bound gives 1 + 64/65 + ... = 33.
  EXPECT_EQ(RunningExample(8, 64).best_non_adaptive_cost().low, 33);
  const RunningExample example(2, 2);
  const Instance instance = example.instance();
  const std::vector<int> order{2, 0, 1,  13, 11, 12, 3,  4,  5,  6,  7,
                               8, 9, 10, 14, 15, 16, 17, 18, 19, 20, 21};
  EXPECT_EQ(example.best_non_adaptive_cost().high,
            evaluate(instance, fixed_order(instance, order)).cost);
}

TEST(RoundRobinFamily, HasTheOptimumThatItClaims) {
  const Instance instance = claim("round-robin-d-gap").family->member(6).instance;
  EXPECT_EQ(optimal_cost(instance, Solver::Plain).cost, 4);
}

}  // namespace
}  // namespace mbt::paper
