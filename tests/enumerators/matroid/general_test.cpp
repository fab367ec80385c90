// The solvers for any matroid against the plain ones, which try every test in every state.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>
#include <tbb/task_arena.h>

#include <mbt/optimum.hpp>
#include <numeric>

#include "enumerators/matroid/bounds.hpp"
#include "enumerators/matroid/rule.hpp"
#include "enumerators/matroid/solvers.hpp"
#include "enumerators/reference/plain/solvers.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/networks.hpp"

namespace mbt {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

int any_between(int least, int most) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

/// Differences that doubles cannot see, and chances and costs that they cannot hold.
Variable any_awkward_variable() {
  const Rational hair = power(Rational(1, 10), *rc::gen::element(7, 9, 15, 16, 17, 40, 130, 330));
  const Rational p = fraction(any_between(1, 3), 4);
  const std::vector<Variable> kinds{{p},       {p + hair},    {p - hair},    {hair}, {1 - hair},
                                    {p, hair}, {p, 1 + hair}, {p, 1 / hair}, {0},    {1}};
  return kinds[any_between(0, 9)];
}

/// One kind for a whole instance: ties of all sorts, like a real network, or awkward.
std::vector<Variable> any_variables(int count) {
  const int kind = any_between(0, 4);
  std::vector<Variable> variables(count);
  for (Variable& variable : variables) {
    if (kind == 0) variable = {test::any_probability()};
    if (kind == 1)
      variable = {test::any_probability(), fraction(any_between(1, 4), any_between(1, 2))};
    if (kind == 2) variable = {fraction(any_between(70, 99), 100), any_between(1, 20)};
    if (kind == 3) variable = {fraction(any_between(1, 99), 100), any_between(1, 20)};
    if (kind == 4) variable = any_awkward_variable();
  }
  return variables;
}

/// With loops, bridges, parallel edges and several pieces; or a matrix, which is seen by its ranks.
Instance any_general(int most_elements) {
  const int size = any_between(0, 3) == 0 ? any_between(0, most_elements) : most_elements;
  if (any_between(0, 2) > 0) {
    const int vertices = any_between(2, most_elements);
    std::vector<Matroid::Edge> edges(size);
    for (Matroid::Edge& edge : edges) edge = {any_between(1, vertices), any_between(1, vertices)};
    return Instance::general(Matroid::graphic(edges), any_variables(size));
  }
  const int prime = *rc::gen::element(2, 3, 7);
  std::vector<std::vector<std::int64_t>> columns(size,
                                                 std::vector<std::int64_t>(any_between(1, 5)));
  for (auto& column : columns) {
    for (std::int64_t& entry : column) entry = any_between(0, prime - 1);
  }
  return Instance::general(Matroid::linear(prime, columns), any_variables(size));
}

bool make_same_tests(const Strategy& left, NodeId at_left, const Strategy& right, NodeId at_right) {
  if (at_left == Strategy::kStop || at_right == Strategy::kStop) return at_left == at_right;
  const Strategy::Node& one = left.node(at_left);
  const Strategy::Node& other = right.node(at_right);
  return one.variable == other.variable &&
         make_same_tests(left, one.on_zero, right, other.on_zero) &&
         make_same_tests(left, one.on_one, right, other.on_one);
}

/// Also checks that the policy stops at a certificate, and only there.
Rational cost_of_policy(const Instance& instance, const Policy& policy, Assignment& known) {
  const std::optional<int> test = policy(known);
  RC_ASSERT(test.has_value() == (certificate_of(instance, known) == Certificate::None));
  if (!test) return 0;
  RC_ASSERT(known[*test] == Value::Unknown);
  const Variable& variable = instance.variable(*test);
  Rational cost = variable.cost;
  for (const bool active : {false, true}) {
    known[*test] = active ? Value::One : Value::Zero;
    cost += (active ? variable.p : 1 - variable.p) * cost_of_policy(instance, policy, known);
  }
  known[*test] = Value::Unknown;
  return cost;
}

void assert_bounds_hold(const Instance& instance, const CostBounds& bounds,
                        const Rational& optimum) {
  Assignment known = nothing_known(instance);
  const Rational cost = cost_of_policy(instance, bounds.policy, known);
  RC_ASSERT(bounds.lower <= optimum);
  RC_ASSERT(optimum <= cost);
  RC_ASSERT(cost <= bounds.upper);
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
  const Rational optimum = optimal_cost(instance, Solver::Plain).cost;
  const auto system = std::make_shared<const general::System>(instance);
  for (const double work : {0, 40, 100, 200, 400, 1000, 100000}) {
    assert_bounds_hold(instance, general::bounds_by_rule(system, work).bounds, optimum);
    if (const auto searched = general::bounds_by_search(system, work)) {
      assert_bounds_hold(instance, searched->bounds, optimum);
    }
  }
  const CostBounds whole = general::bound(instance, 0).bounds;
  RC_ASSERT(whole.is_exact());
  assert_bounds_hold(instance, whole, optimum);
}

RC_GTEST_PROP(General, ProbabilityEqualsTheSumOverAllInputs, ()) {
  const Instance instance = any_general(9);
  RC_ASSERT(general::probability_true(instance) == std::optional(probability_true(instance)));
}

RC_GTEST_PROP(General, DisguiseIsTheSameMatroid, ()) {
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

TEST(General, SeesThroughDisguises) {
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

TEST(General, EarliestFirstTestSurvivesTheRenumberingOfADisguise) {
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

TEST(General, ThreadsChangeNothing) {
  const Instance instance = test::reliable(test::grid(2, 7), 2);
  const auto on = [&](int threads) {
    return tbb::task_arena(threads).execute([&] { return general::optimal_cost(instance); });
  };
  EXPECT_EQ(on(1), on(2));
}

TEST(General, MoreEffortNarrowsTheBounds) {
  for (const Matroid& network : {test::grid(4, 4), test::grid(3, 15)}) {
    const Instance instance = test::reliable(network, 1);
    const CostBounds first = general::bound(instance, 0).bounds;
    const CostBounds second = general::bound(instance, 1).bounds;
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
