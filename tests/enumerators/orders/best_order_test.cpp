#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>
#include <numeric>

#include "tests/support/instances.hpp"

namespace mbt {
namespace {

RC_GTEST_PROP(BestOrder, ThePlainTwinFindsTheFirstOfTheBestPermutations, ()) {
  const Instance instance = *rc::gen::arbitrary<bool>()
                                ? test::any_partition(2, 2, test::Costs::Any)
                                : test::any_partition(1, 5, test::Costs::Any);
  std::vector<int> order(instance.size());
  std::iota(order.begin(), order.end(), 0);
  std::optional<BestOrder> best;
  do {
    const Rational cost = evaluate(instance, fixed_order(instance, order)).cost;
    if (!best || cost < best->cost) best = {order, cost};
  } while (std::next_permutation(order.begin(), order.end()));
  RC_ASSERT(best_fixed_order(instance, Solver::Plain) == *best);
}

RC_GTEST_PROP(BestOrder, EqualsItsTwinOnPartitionsAndGraphs, ()) {
  const Instance classes = test::any_partition(2, 4, test::Costs::Any);
  std::vector<Matroid::Edge> edges(classes.size());
  for (Matroid::Edge& edge : edges) {
    edge = {*rc::gen::element(0, 1, 2, 3), *rc::gen::element(1, 2, 3, 4)};
  }
  const Instance graph = Instance::general(Matroid::graphic(edges), classes.variables());
  for (const Instance& instance : {classes, graph}) {
    const BestOrder tuned = best_fixed_order(instance);
    RC_ASSERT(tuned == best_fixed_order(instance, Solver::Plain));
    RC_ASSERT(tuned.cost == evaluate(instance, fixed_order(instance, tuned.order)).cost);
  }
}

// Two pairs of fair coins, one needed of each. An order pays 1 + 1 + 3/4 + 3/8 pair by pair, and
// no less across them. Adapting pays 3/2 for the first pair, and 3/4 of that again.
TEST(BestOrder, GivesTheAdaptivityGap) {
  const ClassSpec pair{1, {{fraction(1, 2)}, {fraction(1, 2)}}};
  const Instance instance = Instance::partition({pair, pair});
  EXPECT_EQ(best_fixed_order(instance).cost, fraction(25, 8));
  EXPECT_EQ(adaptivity_gap(instance), fraction(25, 21));
  EXPECT_EQ(adaptivity_gap(Instance()), 1);
  EXPECT_THROW(best_fixed_order(test::single(70)), LimitError);
}

TEST(BalancedOrder, SpendsEvenlyAndPassesOverWhatIsTaken) {
  const Instance instance =
      Instance::partition({{1, {{1, 5}, {1, 1}, {1, 2}, {1, 2}, {1, 2}, {1, 9}}}});
  EXPECT_EQ(balanced_order(instance, {{0, 1}, {2, 3, 4}, {}, {2, 5}}),
            (std::vector<int>{2, 3, 0, 1, 4, 5}));
  EXPECT_THROW(balanced_order(instance, {{6}}), InputError);
}

}  // namespace
}  // namespace mbt
