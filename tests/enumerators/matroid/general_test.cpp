// The solvers for any matroid against the plain ones, which try every test in every state.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <mbt/optimum.hpp>
#include <numeric>

#include "enumerators/matroid/bounds.hpp"
#include "enumerators/matroid/rule.hpp"
#include "enumerators/matroid/solvers.hpp"
#include "enumerators/reference/plain/solvers.hpp"
#include "tests/enumerators/matroid/generators.hpp"
#include "tests/support/networks.hpp"

namespace mbt {
namespace {

using namespace matroid_test;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

bool make_same_tests(const Strategy& left, NodeId at_left, const Strategy& right, NodeId at_right) {
  if (at_left == Strategy::kStop || at_right == Strategy::kStop) return at_left == at_right;
  const Strategy::Node& one = left.node(at_left);
  const Strategy::Node& other = right.node(at_right);
  return one.variable == other.variable &&
         make_same_tests(left, one.on_zero, right, other.on_zero) &&
         make_same_tests(left, one.on_one, right, other.on_one);
}

/// At about the largest size that the plain table takes in a test, where the bounds do discard.
TEST(General, OptimumOfTwelveEdgesEqualsThePlainOne) {
  const Instance instance = test::reliable(test::grid(3, 3), 1);
  EXPECT_EQ(optimal_cost(instance), optimal_cost(instance, Solver::Plain));
}

RC_GTEST_PROP(General, OptimumEqualsThePlainOne, ()) {
  const Instance instance = any_general(9);
  RC_ASSERT(general::optimal_cost(instance) == optimal_cost(instance, Solver::Plain));
}

/// The rules that compare a test with a bridge, where they remove only some of the tests. Each test
/// that they remove must be strictly worse than the optimum of the plain solver.
RC_GTEST_PROP(General, TestsBeatenByABridgeAreWorse, ()) {
  std::vector<Matroid::Edge> edges{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}, {0, 2}, {4, 5}};
  edges[5].to = any_between(1, 3);
  std::vector<Variable> variables = any_variables(7);
  variables.back() = {fraction(any_between(50, 99), 100), any_between(1, 20)};
  const Instance instance = Instance::general(Matroid::graphic(edges), variables);
  const Rational optimum = optimal_cost(instance, Solver::Plain).cost;
  const general::System system(instance);
  general::MinorDiagram diagram(system, general::layers_for_diagram(system),
                                TieOrder::EarlierFirst);
  const general::SlotMask beaten =
      diagram.with_room([&] { return diagram.beaten_by_bridge(diagram.root()); });
  for (int edge = 0; edge < instance.size(); ++edge) {
    if ((beaten & general::mask_of(diagram.slot_of(edge))) == 0) continue;
    Rational cost = variables[edge].cost;
    for (const bool active : {false, true}) {
      Assignment known = nothing_known(instance);
      known[edge] = active ? Value::One : Value::Zero;
      cost += (active ? variables[edge].p : 1 - variables[edge].p) *
              optimal_cost(residual(instance, known).instance, Solver::Plain).cost;
    }
    RC_ASSERT(cost > optimum);
  }
}

RC_GTEST_PROP(General, StrategyMakesTheTestsOfThePlainOne, ()) {
  const Instance instance = any_general(7);
  for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
    const Strategy tuned = general::optimal_strategy(instance, ties);
    const Strategy plain = optimal_strategy(instance, Solver::Plain, ties);
    RC_ASSERT(make_same_tests(tuned, tuned.root(), plain, plain.root()));
  }
}

RC_GTEST_PROP(General, FrontierEqualsThePlainOneAndIsAttained, ()) {
  const Instance instance = any_general(6);
  const Curve curve = frontier(instance, Solver::Plain);
  RC_ASSERT(general::frontier(instance) == curve);
  const Rational budget = curve.corners().back().cost * fraction(any_between(0, 10), 10);
  const Evaluation attained = evaluate(instance, general::frontier_strategy(instance, budget));
  RC_ASSERT(attained.cost == budget);
  RC_ASSERT(attained.zero_certificate == curve.at(budget));
}

RC_GTEST_PROP(General, HardBudgetEqualsThePlainOne, ()) {
  const Instance instance = any_general(7);
  Rational budget = 0;
  for (const Variable& each : instance.variables()) budget += each.cost * any_between(0, 1);
  for (const Certificate wanted : {Certificate::Zero, Certificate::One}) {
    RC_ASSERT(general::best_probability_within(instance, wanted, budget) ==
              plain::best_probability_within(instance, wanted, budget));
  }
}

RC_GTEST_PROP(General, BoundsHoldAtEveryAmountOfWork, ()) {
  const Instance instance = any_general(8);
  RC_PRE(instance.matroid().rank() > 0);
  const Rational optimum = optimal_cost(instance, Solver::Plain).cost;
  const auto system = std::make_shared<const general::System>(instance);
  for (const double work : {0, 40, 100, 200, 400, 1000, 100000}) {
    assert_bounds_hold(instance, general::bounds_by_rule(system, work, 0).bounds, optimum);
    if (const auto searched = general::bounds_by_search(system, work)) {
      assert_bounds_hold(instance, searched->bounds, optimum);
    }
  }
  const CostBounds whole = best_of_round(instance, 0);
  RC_ASSERT(whole.is_exact());
  assert_bounds_hold(instance, whole, optimum);
}

RC_GTEST_PROP(General, ProbabilityEqualsTheSumOverAllInputs, ()) {
  const Instance instance = any_general(9);
  RC_ASSERT(general::probability_true(instance) == std::optional(probability_true(instance)));
}

RC_GTEST_PROP(General, AsPartitionIsTheSameMatroid, ()) {
  const Instance instance = any_general(7);
  const std::optional<Residual> partition = general::as_partition(instance);
  RC_PRE(partition.has_value());
  const std::vector<std::uint8_t> ranks = partition->instance.matroid().rank_table();
  RC_ASSERT(ranks.back() == instance.matroid().rank());
  for (ElementMask mask = 0; mask < ranks.size(); ++mask) {
    ElementSet members;
    for (int i = 0; i < partition->instance.size(); ++i) {
      if ((mask >> i & 1U) != 0) members.push_back(partition->original[i]);
    }
    RC_ASSERT(instance.matroid().rank(members) == ranks[mask]);
  }
}

TEST(General, RecognisesPartitionMatroids) {
  const auto blocks = [](const Matroid& matroid) {
    std::vector<std::pair<int, int>> found;
    const auto partition =
        general::as_partition(Instance::general(matroid, std::vector<Variable>(matroid.size())));
    if (!partition) return found;
    for (const PartitionClass& each : partition->instance.classes()) {
      found.emplace_back(each.k, each.size);
    }
    return found;
  };
  using Blocks = std::vector<std::pair<int, int>>;
  EXPECT_EQ(blocks(test::ring(30)), (Blocks{{29, 30}}));
  EXPECT_EQ(blocks(Matroid::graphic({{1, 2}, {7, 7}, {3, 4}, {2, 3}, {4, 3}, {8, 9}, {3, 1}})),
            (Blocks{{2, 3}, {1, 2}, {1, 1}}));
  EXPECT_EQ(blocks(Matroid::linear(3, {{1, 0}, {0, 1}, {1, 1}, {1, 2}})), (Blocks{{2, 4}}));
  EXPECT_EQ(blocks(test::complete_graph(4)), Blocks{});
}

TEST(General, EarliestFirstTestSurvivesTheRenumberingAsAPartition) {
  // Bundles of two whose second edges come in reverse. The best are the second edges of the last
  // two bundles, and the last bundle has the earlier one.
  constexpr int kBundles = 11;
  std::vector<Matroid::Edge> edges;
  std::vector<Variable> variables;
  for (int i = 0; i < 2 * kBundles; ++i) {
    const int bundle = i < kBundles ? i : 2 * kBundles - 1 - i;
    edges.push_back({bundle, bundle + 1});
    variables.push_back({Rational(1, 2), bundle < kBundles - 2 ? 9 : i < kBundles ? 2 : 1});
  }
  const Instance instance = Instance::general(Matroid::graphic(edges), variables);
  const Optimum optimum = optimal_cost(instance);
  EXPECT_EQ(optimum.first_test, kBundles);
  ASSERT_TRUE(general::better_as_partition(instance));
  const CostBounds searched = general::solve(instance).bounds;
  EXPECT_EQ((Optimum{searched.lower, searched.policy(nothing_known(instance))}), optimum);
}

TEST(General, ALimitKeepsWhatFollowingAPolicyHasGained) {
  const auto system = std::make_shared<const general::System>(test::reliable(test::grid(2, 6), 1));
  general::MinorDiagram diagram(*system, general::layers_for_diagram(*system),
                                TieOrder::EarlierFirst);
  general::MinorSearch search(diagram);
  const double greedy_cost = diagram[diagram.root()].upper.get();
  int questions = 0;
  const Policy stopped_rule = [&, rule = general::policy_of_rule(system)](const Assignment& known) {
    if (++questions > 100) throw LimitError("stopped by the test");
    return rule(known);
  };
  EXPECT_THROW(search.follow(stopped_rule, 1000), LimitError);
  EXPECT_LT(diagram[diagram.root()].upper.get(), greedy_cost);
}

TEST(General, MoreEffortNarrowsTheBounds) {
  for (const Matroid& network : {test::grid(4, 4), test::grid(12, 12)}) {
    const Instance instance = test::reliable(network, 1);
    const CostBounds first = best_of_round(instance, 0);
    const CostBounds second = best_of_round(instance, 1);
    EXPECT_GE(second.lower, first.lower);
    EXPECT_LT(second.upper, first.upper);
  }
}

TEST(General, SaysWhatIsOutOfReach) {
  const Instance large = test::reliable(test::complete_graph(30), 1);
  EXPECT_EQ(general::reach_of(large), general::Reach::Beyond);
  EXPECT_THAT([&] { general::optimal_cost(large); },
              ThrowsMessage<LimitError>(HasSubstr("this matroid has 435")));
}

}  // namespace
}  // namespace mbt
