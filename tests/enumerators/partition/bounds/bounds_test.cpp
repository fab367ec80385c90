// lower bound <= plain optimum <= exact cost of the strategy <= upper bound, with the bounds forced
// on instances that the plain table can solve.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <tbb/global_control.h>

#include <mbt/limits.hpp>
#include <mbt/optimum.hpp>
#include <numeric>

#include "enumerators/partition/bounds/chains.hpp"
#include "enumerators/partition/bounds/dominance.hpp"
#include "enumerators/partition/bounds/partition_bounds.hpp"
#include "enumerators/partition/bounds/planning.hpp"
#include "src/core/random.hpp"
#include "tests/support/instances.hpp"

namespace mbt::bounds {
namespace {

using test::Costs;

/// With some chances and costs that doubles cannot tell apart, or cannot hold.
Instance with_extremes(const Instance& instance) {
  std::vector<Variable> variables = instance.variables();
  for (Variable& each : variables) {
    const Rational hair = power(Rational(1, 10), *rc::gen::element(3, 9, 16, 40, 99, 165, 320));
    const int kind = *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, 10));
    if (kind < 2) each.p = kind == 0 ? hair : Rational(1 - hair);
    if (kind == 2) each.cost *= hair;
    if (kind == 3) each.cost /= hair;
    if (kind == 4) each.cost += hair;
  }
  return Instance::general(instance.matroid(), variables);
}

void assert_encloses(const Instance& instance, const Answer& answer, const Rational& optimum) {
  const Evaluation figures = evaluate(instance, answer.graph());
  RC_ASSERT(answer.bounds.lower <= optimum);
  RC_ASSERT(optimum <= figures.cost);
  RC_ASSERT(figures.cost <= answer.bounds.upper);
  RC_ASSERT(figures.zero_certificate + figures.one_certificate == 1);
  RC_ASSERT(answer.exact_cost() == figures.cost);
  RC_ASSERT(evaluate(instance, graph_of_policy(instance, answer.bounds.policy)) == figures);
}

/// From a grid of two prices and one chain for each class, up to all classes in one group.
void assert_every_round_encloses(const Instance& instance) {
  RC_PRE(instance.matroid().rank() > 0);
  const Rational optimum = optimal_cost(instance, Solver::Plain).cost;
  PartitionBounds bounds(std::make_shared<const Instance>(instance));
  assert_encloses(instance, bounds.depth_first(), optimum);
  for (const RoundSize work : {RoundSize{1, *rc::gen::element(2, 5, 30)}, {200, 40}, {2e4, 16}}) {
    assert_encloses(instance, bounds.round(work).value(), optimum);
  }
}

RC_GTEST_PROP(Bounds, EncloseTheOptimum, ()) {
  assert_every_round_encloses(test::any_partition(3, 3, Costs::Any));
}

RC_GTEST_PROP(Bounds, EncloseTheOptimumAtExtremes, ()) {
  assert_every_round_encloses(with_extremes(test::any_partition(3, 3, Costs::Any)));
}

/// Seven variables of nearly one cost, which is too many sets for the smallest graph.
Instance any_with_a_wide_class() {
  std::vector<ClassSpec> classes{{*rc::gen::element(2, 3, 4, 6), {}},
                                 {1, {{test::any_probability()}}}};
  for (int i = 0; i < 7; ++i) {
    const int percent = *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, 101));
    classes[0].variables.push_back({fraction(percent, 100), *rc::gen::element(10, 10, 11)});
  }
  return Instance::partition(classes);
}

RC_GTEST_PROP(Bounds, EncloseTheOptimumWithLoweredCosts, ()) {
  assert_every_round_encloses(any_with_a_wide_class());
}

RC_GTEST_PROP(Dominance, LosesNothingAtAnyPrice, ()) {
  const Instance instance = test::any_partition(1, 6, Costs::Any);
  RC_PRE(instance.matroid().rank() > 0);
  const ScaledInstance scale(instance);
  const KOfNRule rule(instance, instance.classes().front());
  std::vector<RoundedVariable> variables = scale.variables();
  const ClassGroup group =
      group_of_class(instance, scale, rule, rule.figures(variables), 1e9, variables);
  const Curve best = frontier(instance, Solver::Plain);
  const Rational is_false = 1 - probability_true(instance);
  for (const int price : {2, 5, 11, 30, 200}) {
    Rational loss = price * is_false;
    for (const auto& [cost, found] : best.corners()) {
      loss = std::min<Rational>(loss, cost + price * (is_false - found));
    }
    const double own = solve_alone(group, variables, {scale.in_units(price)}).losses.front();
    RC_ASSERT(std::abs(own - scale.in_units(loss)) < 1e-11);
  }
}

RC_GTEST_PROP(Dominance, OneChainHasOneOrderAndNoHigherCosts, ()) {
  const Instance instance = test::any_partition(1, 8, Costs::Any);
  const PartitionClass& part = instance.classes().front();
  const std::vector<Rational> costs = costs_in_chains(instance, ScaledInstance(instance), part, 1);
  for (int i = 0; i < part.size; ++i) RC_ASSERT(costs[i] <= instance.variable(i).cost);
  RC_ASSERT(Dominance(instance, part, costs).total_width() == part.size);
}

TEST(Chains, KeepMostOfTheCostOfALargeClass) {
  Random random(1);
  std::vector<Variable> variables(100);
  for (Variable& each : variables)
    each = {fraction(random.between(70, 99), 100), random.between(1, 20)};
  const Instance instance = Instance::partition({{84, variables}});
  const PartitionClass& part = instance.classes().front();
  const auto total = [](const std::vector<Rational>& costs) {
    return std::accumulate(costs.begin(), costs.end(), Rational(0));
  };
  const std::vector<Rational> costs = costs_in_chains(instance, ScaledInstance(instance), part, 3);
  EXPECT_GT(total(costs), total(costs_of(instance, part)) * fraction(8, 10));
  EXPECT_LT(Dominance(instance, part, costs).total_width(), 3 * 35 * 35 * 35);
}

RC_GTEST_PROP(Outward, RoundsToNeighboursOfSoManyDigits, ()) {
  const Rational value =
      fraction(*rc::gen::inRange(1, 100'000), *rc::gen::inRange(1, 100'000)) *
      power(*rc::gen::element(Rational(10), Rational(1, 10)), *rc::gen::inRange(0, 400));
  const Rational below = rounded_down(value, 3);
  const Rational above = rounded_up(value, 3);
  RC_ASSERT(below <= value && value <= above && above <= below * fraction(101, 100));
  RC_ASSERT(parse_rational(to_decimal(below, 3)) == below);
  RC_ASSERT(parse_rational(to_decimal(above, 3)) == above);
}

TEST(Bounds, AreCloseAroundTheOptimumOfALadder) {
  const Instance instance = test::ladder(24);
  const Rational optimum = optimal_cost(instance).cost;
  const Answer answer = answer_for(instance, {.gap = fraction(1, 100), .search = Search::None});
  EXPECT_TRUE(answer.bounds.is_within(fraction(1, 100)));
  EXPECT_LT(answer.bounds.lower, optimum);
  EXPECT_LE(optimum, answer.exact_cost());
  EXPECT_LT(answer.exact_cost(), answer.bounds.upper);
}

// Equal classes that all change their plans at once gain nothing.
TEST(Bounds, GainFromResponsesAmongEqualClasses) {
  std::vector<Variable> rack(14, {fraction(99, 100)});
  rack.resize(20, {fraction(85, 100)});
  const Instance instance = Instance::partition(std::vector<ClassSpec>(100, {17, rack}));
  PartitionBounds bounds(std::make_shared<const Instance>(instance));
  EXPECT_LT(bounds.round({2e4, 48}).value().bounds.upper, 619);
}

TEST(Bounds, AreTheSameOnAnyNumberOfThreads) {
  const auto on_threads = [](int threads) {
    const tbb::global_control control(tbb::global_control::max_allowed_parallelism, threads);
    const CostBounds found =
        bound_optimal_cost(test::consecutive_classes(30, 6), {fraction(1, 200)});
    return std::pair(found.lower, found.upper);
  };
  EXPECT_EQ(on_threads(1), on_threads(4));
}

TEST(Bounds, StandEvenWithNoTimeAtAll) {
  const Instance instance = test::ladder(18);
  const CostBounds found = [&] {
    const LimitScope scope({.time = std::chrono::seconds(0)});
    return bound_optimal_cost(instance);
  }();
  EXPECT_TRUE(found.limit);
  EXPECT_LT(found.lower, optimal_cost(instance).cost);
  EXPECT_EQ(found.upper, 18);
  const Assignment seen = run(instance, found.policy, [](int) { return true; });
  EXPECT_EQ(certificate_of(instance, seen), Certificate::One);
}

TEST(Policy, ThatRepeatsATestIsRefused) {
  const Policy stuck = [](const Assignment&) { return 0; };
  EXPECT_THROW(graph_of_policy(test::single(3), stuck), InputError);
}

}  // namespace
}  // namespace mbt::bounds
