// The plain solvers against every decision tree, against each other's state spaces, and against
// values from other programs.
#include "enumerators/reference/plain/solvers.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <bit>

#include "enumerators/reference/literal/decision_trees.hpp"
#include "enumerators/reference/literal/matroids.hpp"
#include "enumerators/reference/plain/state_space.hpp"
#include "enumerators/reference/plain/symmetry.hpp"
#include "tests/support/instances.hpp"

namespace mbt {
namespace {

using test::Costs;
using testing::HasSubstr;
using testing::ThrowsMessage;

Instance any_general(int size) {
  std::vector<Variable> variables;
  variables.reserve(size);
  for (int index = 0; index < size; ++index) {
    variables.push_back({test::any_probability(), fraction(*rc::gen::element(1, 2, 2, 3), 2)});
  }
  return Instance::general(*rc::gen::elementOf(labelled_matroids(size)), variables);
}

/// Of at most `size` variables.
Instance any_tiny(int size) {
  if (*rc::gen::arbitrary<bool>()) return any_general(size);
  const int classes = *rc::gen::element(1, 2, size);
  return test::any_partition(classes, size / classes, *rc::gen::element(Costs::Unit, Costs::Any));
}

/// The same problem, with nothing to tell a solver that it has classes.
Instance as_general(const Instance& instance) {
  const std::vector<std::uint8_t> ranks = instance.matroid().rank_table();
  std::vector<ElementMask> bases;
  for (ElementMask set = 0; set < ranks.size(); ++set) {
    if (ranks[set] == ranks.back() && std::popcount(set) == ranks.back()) bases.push_back(set);
  }
  return Instance::general(Matroid::from_basis_masks(instance.size(), bases), instance.variables());
}

Rational any_budget() { return fraction(*rc::gen::element(0, 1, 2, 3, 4, 5, 7, 9, 40), 2); }

Rational dearest_path(const Instance& instance, const Strategy& tree, NodeId id) {
  if (id == Strategy::kStop) return 0;
  const Strategy::Node& node = tree.node(id);
  return instance.variable(node.variable).cost +
         std::max(dearest_path(instance, tree, node.on_zero),
                  dearest_path(instance, tree, node.on_one));
}

RC_GTEST_PROP(PlainSolvers, CostAndFirstTestAreThoseOfTheBestTree, ()) {
  const Instance instance = any_tiny(4);
  std::vector<std::pair<Rational, std::optional<int>>> trees;
  all_strategies(instance, Stopping::AtCertificate).for_each([&](const Strategy& tree) {
    trees.emplace_back(evaluate(instance, tree).cost, std::nullopt);
    if (tree.root() != Strategy::kStop) trees.back().second = tree.node(tree.root()).variable;
  });
  const auto [cost, first_test] = std::ranges::min(trees);
  RC_ASSERT(plain::optimal_cost(instance) == (Optimum{cost, first_test}));
}

RC_GTEST_PROP(PlainSolvers, FrontierAndHardBudgetsAreThoseOfAllTrees, ()) {
  const Instance instance = any_tiny(3);
  const Rational budget = any_budget();
  std::vector<Corner> points;
  Rational best_zero;
  Rational best_one;
  all_strategies(instance, Stopping::Anywhere).for_each([&](const Strategy& tree) {
    const Evaluation figures = evaluate(instance, tree);
    points.push_back({figures.cost, figures.zero_certificate});
    if (dearest_path(instance, tree, tree.root()) > budget) return;
    best_zero = std::max(best_zero, figures.zero_certificate);
    best_one = std::max(best_one, figures.one_certificate);
  });
  RC_ASSERT(plain::frontier(instance) == Curve::upper_hull(points));
  RC_ASSERT(plain::best_probability_within(instance, Certificate::Zero, budget) == best_zero);
  RC_ASSERT(plain::best_probability_within(instance, Certificate::One, budget) == best_one);
}

/// Some classes stand twice or more, apart from each other and with their variables reversed.
Instance any_with_equal_classes() {
  const Instance base = test::any_partition(2, 3, *rc::gen::element(Costs::Unit, Costs::Any));
  std::vector<ClassSpec> classes;
  for (int round = 0, size = 0; round < 3; ++round) {
    for (const PartitionClass& block : base.classes()) {
      if (size + block.size > 8) continue;
      size += block.size;
      classes.push_back({block.k, {}});
      for (int index = block.first; index < block.end(); ++index) {
        classes.back().variables.push_back({base.variable(index).p, base.variable(index).cost});
      }
      if (round == 1) std::ranges::reverse(classes.back().variables);
    }
  }
  return Instance::partition(classes);
}

/// Equal for graphs that differ only in which nodes they share.
std::string as_tree(const Strategy& strategy, NodeId id) {
  if (id == Strategy::kStop) return ".";
  const Strategy::Node& node = strategy.node(id);
  return std::to_string(node.variable) + "(" + as_tree(strategy, node.on_zero) +
         as_tree(strategy, node.on_one) + ")";
}

RC_GTEST_PROP(PlainSolvers, CountingEqualVariablesAndClassesLosesNothing, ()) {
  const Instance counted = any_with_equal_classes();
  const Instance general = as_general(counted);
  const Rational budget = any_budget();
  RC_ASSERT(plain::optimal_cost(counted) == plain::optimal_cost(general));
  RC_ASSERT(plain::frontier(counted) == plain::frontier(general));
  RC_ASSERT(plain::best_probability_within(counted, Certificate::One, budget) ==
            plain::best_probability_within(general, Certificate::One, budget));
  for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
    const Strategy left = plain::optimal_strategy(counted, ties);
    const Strategy right = plain::optimal_strategy(general, ties);
    RC_ASSERT(as_tree(left, left.root()) == as_tree(right, right.root()));
  }
}

RC_GTEST_PROP(PlainSolvers, StatesAreCountedExactlyAndMovesLeadDown, ()) {
  const Instance instance = any_with_equal_classes();
  const auto space = plain::state_space(instance, 1);
  RC_ASSERT(plain::count_states(plain::class_families(instance)) ==
            static_cast<double>(space->size()));
  for (plain::StateId state = plain::kFirstOpenState; state < space->size(); ++state) {
    for (const plain::Move& move : space->moves(state)) {
      RC_ASSERT(std::max(move.on_zero, move.on_one) < state);
    }
  }
}

RC_GTEST_PROP(PlainSolvers, StrategiesAttainTheirValues, ()) {
  const Instance instance = *rc::gen::arbitrary<bool>() ? any_general(5) : any_with_equal_classes();
  const Evaluation optimal =
      evaluate(instance, plain::optimal_strategy(instance, TieOrder::LaterFirst));
  RC_ASSERT(optimal.cost == plain::optimal_cost(instance).cost);
  RC_ASSERT(Rational(optimal.zero_certificate + optimal.one_certificate) == 1);

  const Rational budget = any_budget();
  const Mixture mixture = plain::frontier_strategy(instance, budget);
  const Evaluation mixed = evaluate(instance, mixture);
  RC_ASSERT(mixture.size() <= 2U);
  RC_ASSERT(mixed.cost <= budget);
  RC_ASSERT(mixed.zero_certificate == plain::frontier(instance).at(budget));
}

TEST(PlainSolvers, AgreeWithPrismOnTheLadders) {
  EXPECT_EQ(plain::optimal_cost(test::ladder(6)).cost, Rational("1667494203/625000000"));
  EXPECT_EQ(plain::optimal_cost(test::ladder(9)).cost, Rational("40797132933497/15625000000000"));
  EXPECT_EQ(plain::optimal_cost(test::ladder(12)).cost,
            Rational("79680270188027149843/15625000000000000000"));
}

TEST(PlainSolvers, AgreeWithOtherProgramsOnFrontiers) {
  const std::vector<Corner> corners{
      {0, 0},
      {Rational("151/100"), Rational("561/1250")},
      {Rational("283143/125000"), Rational("8082821/12500000")},
      {Rational("1667494203/625000000"), Rational("21351101861/31250000000")}};
  EXPECT_EQ(plain::frontier(test::ladder(6)).corners(), corners);
  EXPECT_EQ(plain::frontier(test::ladder(9)).at(2), Rational("3200117/4000000"));
  EXPECT_EQ(plain::frontier(test::single(8)).at(2), Rational("9474912023598/46497766677475"));
}

TEST(PlainSolvers, HandleThousandsOfEqualVariablesOrClasses) {
  const Rational half = fraction(1, 2);
  const Instance any_of = Instance::k_of_n(1, test::repeated(half, 5000));
  const Instance all_of = Instance::partition(std::vector<ClassSpec>(2000, {1, {{half}}}));
  for (const Instance& instance : {any_of, all_of}) {
    const Strategy strategy = plain::optimal_strategy(instance, {});
    EXPECT_EQ(strategy.size(), instance.size() + 1);
    EXPECT_EQ(plain::optimal_cost(instance).cost, 2 - 2 * power(half, instance.size()));
  }
  EXPECT_EQ(plain::best_probability_within(any_of, Certificate::One, 4000), 1 - power(half, 4000));
  EXPECT_EQ(plain::frontier(any_of).corners().back().probability, power(half, 5000));
}

TEST(PlainSolvers, NeedNoTestForAConstantFunction) {
  EXPECT_EQ(plain::optimal_cost(Instance()), (Optimum{0, std::nullopt}));
  EXPECT_EQ(plain::best_probability_within(Instance(), Certificate::One, 0), 1);
  EXPECT_EQ(plain::frontier(Instance()).at(5), 0);
}

TEST(PlainSolvers, RefuseWhatCannotFitAndSayWhatWould) {
  const std::vector<Matroid::Edge> edges(40, {0, 1});
  const Instance wide =
      Instance::general(Matroid::graphic(edges), std::vector<Variable>(40, {fraction(1, 2)}));
  for (const Instance& instance : {test::ladder(60), test::single(5000), wide}) {
    const auto refuses = ThrowsMessage<LimitError>(HasSubstr("would fit"));
    EXPECT_THAT([&] { plain::optimal_cost(instance); }, refuses);
    EXPECT_THAT([&] { plain::frontier(instance); }, refuses);
    EXPECT_THAT([&] { plain::best_probability_within(instance, Certificate::One, 30); }, refuses);
  }
}

TEST(PlainSolvers, RefuseNegativeBudgets) {
  EXPECT_THROW(plain::frontier_strategy(test::single(3), -1), InputError);
  EXPECT_THROW(plain::best_probability_within(test::single(3), Certificate::One, -1), InputError);
}

}  // namespace
}  // namespace mbt
