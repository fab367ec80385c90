#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <mbt/limits.hpp>
#include <mbt/strategy.hpp>

#include "tests/support/instances.hpp"
#include "tests/support/literal_runs.hpp"

namespace mbt {
namespace {

Evaluation by_running(const Instance& instance, const Strategy& strategy) {
  return test::evaluate_by_running(instance, [&](const auto& outcomes, const auto& coins) {
    return run(instance, strategy, outcomes, coins);
  });
}

RC_GTEST_PROP(Evaluate, AgreesWithRunningATree, ()) {
  const Instance instance = test::any_partition(3, 2, test::Costs::Any);
  const Strategy tree = test::any_tree(instance);
  RC_ASSERT(evaluate(instance, tree) == by_running(instance, tree));
}

RC_GTEST_PROP(Evaluate, AgreesWithRunningAGraphWhoseNodesMixKnowledge, ()) {
  const Instance partition = test::any_partition(3, 3, test::Costs::Any);
  std::vector<Matroid::Edge> edges;
  Strategy graph;
  std::vector<int> untested;
  for (int i = 0; i < partition.size(); ++i) {
    edges.push_back({*rc::gen::element(0, 1, 2), *rc::gen::element(1, 2, 3)});
    untested.push_back(i);
  }
  while (!untested.empty()) {
    const int variable = *rc::gen::elementOf(untested);
    std::erase(untested, variable);
    const auto child = rc::gen::element(graph.root(), graph.root(), graph.root() / 2);
    const NodeId on_zero = *child;
    graph.add_test(variable, on_zero, *child);
  }
  const Instance graphic = Instance::general(Matroid::graphic(edges), partition.variables());
  RC_ASSERT(evaluate(partition, graph) == by_running(partition, graph));
  RC_ASSERT(evaluate(graphic, graph) == by_running(graphic, graph));
}

RC_GTEST_PROP(Evaluate, AMixtureIsTheWeightedSum, ()) {
  const Instance instance = test::any_partition(2, 2);
  Mixture mixture;
  Rational cost = 0;
  for (const int sixths : {1, 0, 2, 3}) {
    mixture.push_back({fraction(sixths, 6), test::any_tree(instance)});
    cost += fraction(sixths, 6) * evaluate(instance, mixture.back().strategy).cost;
  }
  RC_ASSERT(evaluate(instance, mixture).cost == cost);
  mixture.pop_back();
  RC_ASSERT_THROWS_AS(evaluate(instance, mixture), InputError);
}

RC_GTEST_PROP(CostDistribution, HasTheExpectedCostAsItsMean, ()) {
  const Instance instance = test::any_partition(2, 3, test::Costs::Any);
  const Strategy tree = test::any_tree(instance);
  Rational total = 0;
  Rational mean = 0;
  for (const auto& [cost, probability] : cost_distribution(instance, tree)) {
    total += probability;
    mean += cost * probability;
  }
  RC_ASSERT(total == 1);
  RC_ASSERT(mean == evaluate(instance, tree).cost);
}

TEST(Strategy, RefusesWhatIsNoStrategy) {
  const Instance instance = test::single(2);
  Strategy twice;
  twice.add_test(0, Strategy::kStop, twice.add_test(0, Strategy::kStop, Strategy::kStop));
  EXPECT_THROW(evaluate(instance, twice), InputError);
  Strategy other;
  EXPECT_THROW(other.add_test(0, 1, 0), InputError);
  EXPECT_THROW(other.add_coin(2, 0, 0), InputError);
  other.add_test(2, Strategy::kStop, Strategy::kStop);
  EXPECT_THROW(validate(instance, other), InputError);
}

}  // namespace
}  // namespace mbt
