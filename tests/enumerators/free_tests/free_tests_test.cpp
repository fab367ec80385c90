// Tests of cost 0, in every solver, bound and rule. The plain table is the reference: it tries
// every test in every state, and never divides by a cost.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <mbt/algorithms.hpp>
#include <mbt/bounds.hpp>
#include <mbt/optimum.hpp>

#include "enumerators/partition/classical/classical.hpp"
#include "enumerators/partition/search/class_losses.hpp"
#include "enumerators/partition/search/frontier.hpp"
#include "src/algorithms/two_sided.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/literal_runs.hpp"
#include "tests/support/networks.hpp"

namespace mbt {
namespace {

Instance any_free_partition(int classes, int size) {
  return test::with_free_tests(test::any_partition(classes, size, test::Costs::Any));
}

/// A network on five vertices, often with loops, bridges and parallel edges.
Instance any_free_network() {
  const std::vector<Variable> variables = any_free_partition(2, 4).variables();
  std::vector<Matroid::Edge> edges(variables.size());
  const auto vertex = rc::gen::element(0, 1, 2, 3, 4);
  for (Matroid::Edge& edge : edges) edge = {*vertex, *vertex};
  return Instance::general(Matroid::graphic(edges), variables);
}

Instance any_free_instance() {
  return *rc::gen::arbitrary<bool>() ? any_free_partition(3, 3) : any_free_network();
}

Rational cost_of_deciding(const Instance& instance, const Strategy& strategy) {
  const Evaluation figures = evaluate(instance, strategy);
  RC_ASSERT(figures.zero_certificate + figures.one_certificate == 1);
  return figures.cost;
}

Rational least_cost(const Instance& instance) { return optimal_cost(instance, Solver::Plain).cost; }

RC_GTEST_PROP(FreeTests, LeaveTheOptimumExact, ()) {
  const Instance instance = any_free_instance();
  const Optimum optimum = optimal_cost(instance);
  const Strategy strategy = optimal_strategy(instance);
  RC_ASSERT(optimum.cost == least_cost(instance));
  RC_ASSERT(cost_of_deciding(instance, strategy) == optimum.cost);
  if (optimum.first_test) RC_ASSERT(strategy.node(strategy.root()).variable == *optimum.first_test);
}

RC_GTEST_PROP(FreeTests, LeaveTheClassicalRulesOptimal, ()) {
  const Instance instance =
      *rc::gen::arbitrary<bool>() ? any_free_partition(1, 7) : any_free_partition(4, 2);
  const Rational least = least_cost(instance);
  RC_ASSERT(classical::optimal_cost(instance).cost == least);
  for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
    RC_ASSERT(cost_of_deciding(instance, classical::optimal_rule(instance, ties).graph()) == least);
  }
}

RC_GTEST_PROP(FreeTests, CanLiftTheFrontierAtBudgetZero, ()) {
  const Instance instance = any_free_instance();
  const Curve curve = frontier(instance, Solver::Plain);
  RC_ASSERT(frontier(instance) == curve);
  if (instance.is_partition() && instance.matroid().rank() > 0) {
    const tuned::Model model = tuned::model_for_search(instance, tuned::StateCounts(instance));
    RC_ASSERT(tuned::frontier_by_corners(model, 1e18).value() == curve);
  }
  const Rational budget = curve.corners().back().cost * test::any_probability();
  for (const Solver solver : {Solver::Plain, Solver::Tuned}) {
    const Evaluation attained = evaluate(instance, frontier_strategy(instance, budget, solver));
    RC_ASSERT(attained.cost == budget);
    RC_ASSERT(attained.zero_certificate == curve.at(budget));
  }
}

RC_GTEST_PROP(FreeTests, AreEnclosedByTheBounds, ()) {
  const Instance instance = any_free_instance();
  const CostBounds bounds = bound_optimal_cost(instance, {.search = Search::None});
  RC_ASSERT(bounds.lower <= least_cost(instance));
  RC_ASSERT(cost_of_deciding(instance, graph_of_policy(instance, bounds.policy)) <= bounds.upper);
}

RC_GTEST_PROP(FreeTests, ArePrunedAsTheListingDoes, ()) {
  const Instance instance = any_free_partition(2, 3);
  const Strategy strategy = test::any_tree(instance);
  const Curve curve = pruning_function(instance, strategy, {.solver = Solver::Plain});
  RC_ASSERT(pruning_function(instance, strategy) == curve);
  const Rational budget = curve.corners().back().cost * test::any_probability();
  const Evaluation pruned = evaluate(instance, pruned_strategy(instance, strategy, budget));
  RC_ASSERT(pruned.cost <= budget);
  RC_ASSERT(pruned.zero_certificate == curve.at(budget));
}

RC_GTEST_PROP(FreeTests, SuitTheOrdersAndTheTwoSidedRule, ()) {
  const Instance instance = any_free_network();
  RC_ASSERT(best_fixed_order(instance) == best_fixed_order(instance, Solver::Plain));
  RC_ASSERT(adaptivity_gap(instance) >= 1);
  RC_ASSERT(cost_of_deciding(instance, two_sided(instance)) >= least_cost(instance));
}

// A hard budget of 0 still buys every free test.
TEST(FreeTests, FitAnyHardBudget) {
  std::vector<Variable> tests(12, {fraction(1, 2)});
  tests[3].cost = tests[7].cost = 0;
  const Instance ring = Instance::general(test::ring(12), tests);
  EXPECT_EQ(best_probability_within(ring, Certificate::Zero, 0), fraction(1, 4));
}

}  // namespace
}  // namespace mbt
