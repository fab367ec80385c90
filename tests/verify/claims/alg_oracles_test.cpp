// The shortcuts that the claims rely on, against their plain twins and against cases done by hand.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <mbt/optimum.hpp>

#include "tests/support/instances.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma1_elementary/elementary_construction.hpp"
#include "verify/claims/lemma2_pruning/pruning_hull.hpp"
#include "verify/claims/lemma4_ascent/ascent.hpp"
#include "verify/claims/lemma5_latency/alg_runs.hpp"

namespace mbt::paper {
namespace {

RC_GTEST_PROP(PruningHull, EqualsTheHullOfTheListedPrunings, ()) {
  const Instance instance = test::any_partition(1, 3);
  const Goal goal =
      *rc::gen::element(Goal::ZeroCertificate, Goal::OneCertificate, Goal::AnyCertificate);
  const Strategy strategy = test_in_input_order(instance.size());
  const PrunedSubtree whole =
      hulls_of_subtrees(instance, strategy, unfold(instance, strategy), goal).front();
  RC_ASSERT(whole.prunings == hull_of(measure_all_prunings(instance, strategy), goal));
  RC_ASSERT(whole.full_cost == instance.size());
}

RC_GTEST_PROP(AscentProfile, PredictsTheAlgorithmAndFindsTheHardestBudget, ()) {
  const Instance instance = test::any_partition(3, 3);
  const TieRules ties{.classes = *rc::gen::element(TieOrder::EarlierFirst, TieOrder::LaterFirst)};
  const AscentProfile profile(instance, ties, Solver::Plain);
  const Rational budget = profile.useful_budget() * *rc::gen::inRange(1, 100) / 100;
  const auto chance_at = [&](const Rational& given) {
    return run_ascent(instance, given, ties, {}).measured.zero_certificate;
  };
  RC_ASSERT(chance_at(budget) == chance_of_any(profile.chances(budget)));
  if (budget == 0) return;

  const Curve best = frontier(instance);
  const Rational stretch = *rc::gen::element(1, 2, 6);
  const Rational hardest = profile.hardest_budget(best, stretch);
  const Rational least = std::min<Rational>(chance_at(hardest) / best.at(hardest / stretch), 1);
  RC_ASSERT(Rational(chance_at(budget) / best.at(budget / stretch)) >= least);
}

TEST(OptRun, CountsACostOfExactlyTwoToTheL) {
  // The cost is 1, 2 or 3 with probability 1/2, 1/4 and 1/4.
  const OptRun opt(one_class(1, {{fraction(1, 2), 3}}), TieOrder::EarlierFirst, Solver::Plain);
  EXPECT_EQ(opt.expected_cost(), fraction(7, 4));
  EXPECT_EQ(opt.unfinished_before(0), 1);
  EXPECT_EQ(opt.unfinished_before(1), fraction(1, 2));
  EXPECT_EQ(opt.phases(), 2);
  EXPECT_EQ(opt.weighted_tail(), 1);
}

/// Tests x1 and x2, and x3 only after a 1 and then a 0.
Strategy remembers_the_order() {
  Strategy tree;
  const NodeId third = tree.add_test(2, Strategy::kStop, Strategy::kStop);
  const NodeId after_one = tree.add_test(1, third, Strategy::kStop);
  const NodeId after_zero = tree.add_test(1, Strategy::kStop, Strategy::kStop);
  tree.add_test(0, after_zero, after_one);
  return tree;
}

TEST(PruningPool, WeighsTheWaysToContinueByTheirProbability) {
  const Instance instance = Instance::k_of_n(2, {fraction(3, 4), fraction(1, 2), fraction(1, 5)});
  PruningPool pool(instance);
  const NodeId tree = pool.add(remembers_the_order()).begin()->first;
  ASSERT_FALSE(pool.is_elementary_for(tree, {1, 1}));
  std::map<Rational, Rational> weight_by_cost;
  for (const auto& [made, weight] :
       pool.make_elementary_for(tree, {1, 1}, Weighting::ByProbability)) {
    EXPECT_TRUE(pool.is_elementary_for(made, {1, 1}));
    weight_by_cost[evaluate(instance, pool.as_mixture({{made, 1}})).cost] = weight;
  }
  const std::map<Rational, Rational> expected = {{2, fraction(1, 4)},
                                                 {fraction(5, 2), fraction(3, 4)}};
  EXPECT_EQ(weight_by_cost, expected);
}

TEST(PruningPool, RefusesWhatIsNoMixtureOfPruningsOfAnElementaryStrategy) {
  const Instance instance = one_class(2, {{fraction(1, 2), 4}});
  Strategy two_tests;
  const NodeId third = two_tests.add_test(2, Strategy::kStop, Strategy::kStop);
  const NodeId fourth = two_tests.add_test(3, Strategy::kStop, Strategy::kStop);
  const NodeId after_zero = two_tests.add_test(1, Strategy::kStop, third);
  two_tests.add_test(0, after_zero, two_tests.add_test(1, fourth, Strategy::kStop));
  EXPECT_THROW(PruningPool(instance).add(two_tests), InputError);

  Strategy late_coin;
  const NodeId second = late_coin.add_test(1, Strategy::kStop, Strategy::kStop);
  late_coin.add_test(0, Strategy::kStop,
                     late_coin.add_coin(fraction(1, 2), Strategy::kStop, second));
  EXPECT_THROW(PruningPool(instance).add(late_coin), InputError);
}

}  // namespace
}  // namespace mbt::paper
