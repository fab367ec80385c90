// The tuned solvers against the plain ones, on instances that are made to trip floating point.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>
#include <tbb/global_control.h>
#include <tbb/parallel_for.h>

#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "enumerators/partition/search/class_bound.hpp"
#include "enumerators/partition/search/exact_search.hpp"
#include "enumerators/partition/search/frontier.hpp"
#include "enumerators/partition/search/joint_graph.hpp"
#include "enumerators/partition/search/solvers.hpp"
#include "tests/support/instances.hpp"

namespace mbt {
namespace {

using test::Costs;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

Rational ten_to_minus(int exponent) { return power(Rational(1, 10), exponent); }

int any_between(int least, int most) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

/// Differences that doubles cannot see, and chances and costs that they cannot hold.
Variable any_awkward_variable() {
  const Rational hair = ten_to_minus(*rc::gen::element(9, 14, 15, 16, 17, 60, 60, 130, 330));
  Rational p = fraction(any_between(1, 3), 4);
  Rational cost = 1;
  if (const int kind = any_between(0, 7); kind < 2) {
    p += kind == 0 ? hair : -hair;
  } else if (kind < 4) {
    p = kind == 2 ? hair : 1 - hair;
  } else if (kind == 4) {
    cost = std::array<Rational, 3>{hair, 1 + hair, 1 / hair}[any_between(0, 2)];
  } else if (kind == 5) {
    p = any_between(0, 1);
  }
  return {p, cost};
}

Instance any_awkward_instance() {
  std::vector<ClassSpec> classes(any_between(1, 3));
  for (ClassSpec& block : classes) {
    block.variables.resize(any_between(1, 6 / static_cast<int>(classes.size())));
    for (Variable& variable : block.variables) variable = any_awkward_variable();
    block.k = any_between(1, static_cast<int>(block.variables.size()));
  }
  return Instance::partition(classes);
}

/// Copies of a class whose variables come in turn from two groups, and one class of its own.
Instance any_symmetric_instance() {
  const std::array<Rational, 2> groups{test::any_probability(), test::any_probability()};
  ClassSpec copied{0, std::vector<Variable>(any_between(1, 4))};
  for (Variable& variable : copied.variables) variable.p = groups[any_between(0, 1)];
  copied.k = any_between(1, static_cast<int>(copied.variables.size()));
  std::vector<ClassSpec> classes(any_between(2, 3), copied);
  std::ranges::reverse(classes.back().variables);
  classes.insert(classes.begin() + 1, {any_between(0, 2), {{groups[0]}, {groups[1]}}});
  return Instance::partition(classes);
}

void assert_same_optimum(const Instance& instance) {
  RC_ASSERT(optimal_cost(instance) == optimal_cost(instance, Solver::Plain));
  for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
    RC_ASSERT(optimal_strategy(instance, Solver::Tuned, ties) ==
              optimal_strategy(instance, Solver::Plain, ties));
  }
}

void assert_same_frontier(const Instance& instance) {
  const Curve curve = frontier(instance, Solver::Plain);
  RC_ASSERT(frontier(instance) == curve);
  if (const tuned::Model model(instance, tuned::StateCounts(instance)); !model.families().empty()) {
    RC_ASSERT(tuned::frontier_by_ranges(model, tuned::joint_graph(model)) == curve);
    RC_ASSERT(tuned::frontier_by_corners(model, tuned::kInfinity).value() == curve);
  }

  const int last = static_cast<int>(curve.corners().size()) - 1;
  const Rational budget =
      curve.corners()[any_between(0, last)].cost * fraction(any_between(8, 9), 9);
  const Mixture tuned = frontier_strategy(instance, budget);
  const Mixture plain = frontier_strategy(instance, budget, Solver::Plain);
  RC_ASSERT(tuned.size() == plain.size());
  for (std::size_t part = 0; part < plain.size(); ++part) {
    RC_ASSERT(tuned[part].weight == plain[part].weight);
    RC_ASSERT(tuned[part].strategy == plain[part].strategy);
  }
}

RC_GTEST_PROP(TunedOptimum, EqualsPlainOnSeveralClasses, ()) {
  assert_same_optimum(test::any_partition(4, 4, *rc::gen::element(Costs::Unit, Costs::Any)));
}

RC_GTEST_PROP(TunedOptimum, EqualsPlainOnOneClass, ()) {
  assert_same_optimum(test::any_partition(1, 10, *rc::gen::element(Costs::Unit, Costs::Any)));
}

RC_GTEST_PROP(TunedOptimum, EqualsPlainOnEqualClasses, ()) {
  assert_same_optimum(any_symmetric_instance());
}

RC_GTEST_PROP(TunedOptimum, EqualsPlainWhereDoublesFail, ()) {
  assert_same_optimum(any_awkward_instance());
}

RC_GTEST_PROP(TunedFrontier, EqualsPlainOnSeveralClasses, ()) {
  assert_same_frontier(test::any_partition(3, 4, *rc::gen::element(Costs::Unit, Costs::Any)));
}

RC_GTEST_PROP(TunedFrontier, EqualsPlainOnOneClass, ()) {
  assert_same_frontier(test::any_partition(1, 9, *rc::gen::element(Costs::Unit, Costs::Any)));
}

RC_GTEST_PROP(TunedFrontier, EqualsPlainOnEqualClasses, ()) {
  assert_same_frontier(any_symmetric_instance());
}

RC_GTEST_PROP(TunedFrontier, EqualsPlainWhereDoublesFail, ()) {
  assert_same_frontier(any_awkward_instance());
}

/// In the model's cost unit.
double bound_at_root(const tuned::Model& model) {
  const tuned::ClassLosses losses(model, tuned::kInfinity);
  return tuned::ClassBound(model, losses).bounded_moves(model.root()).front().total;
}

RC_GTEST_PROP(ClassBound, NeverPassesTheOptimum, ()) {
  const Instance instance =
      any_between(0, 1) == 0 ? test::any_partition(4, 4, Costs::Any) : any_awkward_instance();
  const tuned::Model model(instance, tuned::StateCounts(instance));
  RC_PRE(!model.families().empty());
  const Rational optimum = optimal_cost(instance, Solver::Plain).cost / model.cost_unit();
  RC_ASSERT(bound_at_root(model) <= model.rounding().surely_above(optimum.get_d()));
}

TEST(ClassBound, IsWithinHalfAPercentOnLadder30) {
  const Instance instance = test::ladder(30);
  const double bound = bound_at_root(tuned::Model(instance, tuned::StateCounts(instance)));
  const Rational optimum = optimal_cost(instance).cost;
  EXPECT_LT(bound, optimum);
  EXPECT_GT(bound, optimum * Rational(199, 200));
}

TEST(ClassBound, SparesNearlyAllStatesOfLadder30) {
  const Instance instance = test::ladder(30);
  const tuned::Model model(instance, tuned::StateCounts(instance));
  tuned::ExactSearch search(model);
  search.least_loss();
  EXPECT_GT(model.joint_states(), 7.6e10);
  EXPECT_LT(search.states_visited(), 5000);
}

TEST(TunedOptimum, ReproducesLadder18) {
  EXPECT_EQ(to_string(optimal_cost(test::ladder(18)).cost),
            "339552360544094246626774224239/48828125000000000000000000000");
}

TEST(TunedOptimum, HasAStrategyThatAttainsItFarBeyondThePlainTable) {
  const Instance instance = test::ladder(36);
  const Evaluation evaluation = evaluate(instance, optimal_strategy(instance));
  EXPECT_EQ(evaluation.cost, optimal_cost(instance).cost);
  EXPECT_EQ(evaluation.one_certificate, probability_true(instance));
  EXPECT_EQ(evaluation.zero_certificate + evaluation.one_certificate, 1);
}

TEST(TunedOptimum, MatchesTheClassicalOrderOnManyReadOnceClasses) {
  std::vector<ClassSpec> classes;
  for (int index = 1; index <= 12; ++index) {
    classes.push_back(
        {1, {{fraction(index, 17)}, {fraction(3 * index + 5, 43)}, {Rational(1, 3)}}});
  }
  const Instance instance = Instance::partition(classes);
  EXPECT_EQ(tuned::optimal_cost(instance).cost,
            evaluate(instance, best_depth_first(instance)).cost);
}

TEST(TunedFrontier, ReproducesSingle12) {
  EXPECT_EQ(to_string(frontier(test::single(12)).at(2)),
            "452232570418118727123/3157835662885831602650");
}

TEST(TunedFrontier, IsTheSameByBothWaysBeyondThePlainTable) {
  for (const Instance& instance : {test::single(14), test::ladder(15)}) {
    const tuned::Model model(instance, tuned::StateCounts(instance));
    const Curve curve = tuned::frontier_by_ranges(model, tuned::joint_graph(model));
    EXPECT_EQ(tuned::frontier_by_corners(model, tuned::kInfinity), curve);
    EXPECT_EQ(curve.corners().back().cost, optimal_cost(instance).cost);
    EXPECT_EQ(tuned::frontier_by_corners(model, 0), std::nullopt);
  }
}

TEST(TunedSolvers, GiveTheSameOnAnyNumberOfThreadsAndInsideALoop) {
  const auto solve = [] {
    return std::tuple(frontier(test::single(12)), frontier(test::ladder(18)),
                      optimal_strategy(test::ladder(27)));
  };
  const auto alone = [&] {
    const tbb::global_control one(tbb::global_control::max_allowed_parallelism, 1);
    return solve();
  }();
  const tbb::global_control four(tbb::global_control::max_allowed_parallelism, 4);
  tbb::task_arena(4).execute(
      [&] { tbb::parallel_for(0, 4, [&](int) { EXPECT_TRUE(solve() == alone); }); });
}

TEST(TunedSolvers, FollowTheLongestPathsOnAWorkersStack) {
  const Instance instance =
      Instance::partition({{1, std::vector<Variable>(tuned::kMostVariables - 1, {Rational(1, 2)})},
                           {1, {{Rational(1, 3)}}}});
  const Rational expected = optimal_cost(instance, Solver::Plain).cost;
  tbb::parallel_for(0, 2, [&](int) {
    EXPECT_EQ(evaluate(instance, optimal_strategy(instance)).cost, expected);
    EXPECT_EQ(frontier(instance).corners().back().cost, expected);
  });
}

TEST(TunedSolvers, RefuseWhatCannotFitAndSayWhatWould) {
  const LimitScope scope({.memory_bytes = std::size_t{4} << 30});
  const auto says_what_fits = ThrowsMessage<LimitError>(HasSubstr("would fit"));
  EXPECT_THAT([] { optimal_cost(test::ladder(60)); }, says_what_fits);
  EXPECT_THAT([] { optimal_strategy(test::ladder(999)); }, says_what_fits);
  EXPECT_THAT([] { frontier(test::single(60)); }, says_what_fits);

  std::vector<ClassSpec> small_classes(100, {4, std::vector<Variable>(8)});
  int count = 0;
  for (ClassSpec& block : small_classes) {
    for (Variable& variable : block.variables) variable.p = fraction(++count * 389 % 1009, 1009);
  }
  EXPECT_THAT([&] { optimal_cost(Instance::partition(small_classes)); }, says_what_fits);
}

TEST(TunedSolvers, StopAtTheTimeLimit) {
  const LimitScope scope({.time = std::chrono::seconds(0)});
  const auto names_the_limit = ThrowsMessage<LimitError>(HasSubstr("time limit"));
  EXPECT_THAT([] { optimal_cost(test::ladder(30)); }, names_the_limit);
  EXPECT_THAT([] { frontier(test::single(14)); }, names_the_limit);
}

}  // namespace
}  // namespace mbt
