// The polynomial answers against the plain table, which assumes none of their theory.
#include "enumerators/partition/classical/classical.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <mbt/algorithms.hpp>

#include "enumerators/partition/search/solvers.hpp"
#include "tests/support/instances.hpp"

namespace mbt {
namespace {

using test::Costs;

Instance any_series_of_groups(Costs costs) {
  const Instance drawn = test::any_partition(3, 3, costs);
  std::vector<ClassSpec> classes;
  for (const PartitionClass& each : drawn.classes()) {
    const auto first = drawn.variables().begin() + each.first;
    classes.push_back(
        {each.k < each.size ? std::min(each.k, 1) : each.k, {first, first + each.size}});
  }
  return Instance::partition(classes);
}

void assert_equals_plain(const Instance& instance) {
  RC_ASSERT(classical::applies(instance));
  const Optimum plain = optimal_cost(instance, Solver::Plain);
  RC_ASSERT(classical::optimal_cost(instance) == plain);
  for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
    const Strategy own = classical::optimal_rule(instance, ties).graph();
    const Strategy table = optimal_strategy(instance, Solver::Plain, ties);
    const Evaluation figures = evaluate(instance, own);
    RC_ASSERT(figures.cost == plain.cost);
    RC_ASSERT(figures.one_certificate + figures.zero_certificate == 1);
    RC_ASSERT(own.node(own.root()).variable == table.node(table.root()).variable);
  }
}

RC_GTEST_PROP(Classical, EqualsThePlainOptimumOnOneClass, ()) {
  for (const Costs costs : {Costs::Unit, Costs::Any}) {
    const Instance instance = test::any_partition(1, 7, costs);
    assert_equals_plain(instance);
    RC_ASSERT(evaluate(instance, optimal_k_of_n(instance)).cost ==
              classical::optimal_cost(instance).cost);
  }
}

RC_GTEST_PROP(Classical, EqualsThePlainOptimumOnASeriesOfGroups, ()) {
  for (const Costs costs : {Costs::Unit, Costs::Any}) {
    assert_equals_plain(any_series_of_groups(costs));
  }
}

RC_GTEST_PROP(DepthFirst, IsTheCheapestOrderOfItsClasses, ()) {
  const Instance instance = test::any_partition(3, 4, Costs::Any);
  const Rational best = evaluate(instance, best_depth_first(instance)).cost;
  DepthFirst other{rules_of_classes(instance)};
  Rational least = other.cost(instance);
  const auto first_of = [](const KOfNRule& rule) { return rule.part().first; };
  while (std::ranges::next_permutation(other.rules, {}, first_of).found) {
    least = std::min(least, other.cost(instance));
  }
  RC_ASSERT(best == least);
}

TEST(Classical, EqualsTheSearchBeyondThePlainTable) {
  EXPECT_EQ(classical::optimal_cost(test::single(16)), tuned::optimal_cost(test::single(16)));
}

// The claims about these theorems ask Solver::Plain, so it must never take the short way.
TEST(Classical, IsNeverUsedByThePlainSolver) {
  const Instance instance = test::single(60);
  EXPECT_EQ(optimal_cost(instance).cost, evaluate(instance, optimal_strategy(instance)).cost);
  EXPECT_THROW(optimal_cost(instance, Solver::Plain), LimitError);
  EXPECT_THROW(optimal_strategy(instance, Solver::Plain), LimitError);
}

}  // namespace
}  // namespace mbt
