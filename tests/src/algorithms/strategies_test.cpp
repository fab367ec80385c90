#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <mbt/algorithms.hpp>

#include "tests/support/instances.hpp"

namespace mbt {
namespace {

std::vector<int> tests_on(const Instance& instance, const Strategy& strategy,
                          const std::string& values) {
  std::vector<int> tested;
  const auto outcomes = [&](int variable) {
    tested.push_back(variable);
    return values[variable] == '1';
  };
  run(instance, strategy, outcomes, seeded_coins(0));
  return tested;
}

Instance five(int k) {
  return Instance::k_of_n(
      k, {fraction(9, 10), fraction(1, 10), fraction(1, 2), fraction(3, 5), fraction(1, 10)});
}

TEST(InsideOut, WorksOutwardFromAHalfAndCompletesRounds) {
  const Instance instance = five(1);
  EXPECT_EQ(tests_on(instance, inside_out(instance), "00000"), (std::vector{2, 3, 1, 0, 4}));
  EXPECT_EQ(tests_on(instance, inside_out(instance), "00100"), (std::vector{2, 3}));
  EXPECT_EQ(tests_on(instance, inside_out(instance, TieOrder::LaterFirst), "00000"),
            (std::vector{2, 3, 4, 0, 1}));
  EXPECT_EQ(tests_on(instance, pseudo_inside_out(instance, 4), "00000"),
            (std::vector{4, 3, 2, 0, 1}));
}

TEST(InsideOut, HasOneNodePerCountOfZerosAndOnes) {
  const Instance instance = Instance::k_of_n(7, test::repeated(fraction(1, 3), 20));
  EXPECT_EQ(inside_out(instance).size(), 7 * 14 + 1);
}

TEST(Baselines, FollowTheirOrders) {
  const Instance instance = five(3);
  EXPECT_EQ(tests_on(instance, optimal_k_of_n(instance), "10100"), (std::vector{2, 3, 1, 4}));
  EXPECT_EQ(tests_on(instance, optimal_k_of_n(instance), "11010"), (std::vector{2, 1, 3, 0}));
  EXPECT_EQ(tests_on(instance, two_ended_round_robin(instance), "10011"), (std::vector{0, 4, 3}));
}

TEST(Baselines, DepthFirstSolvesTheAndOrExample) {
  const Instance instance =
      Instance::partition({{1, {{fraction(4, 5)}}}, {1, {{fraction(1, 5)}, {fraction(7, 10)}}}});
  EXPECT_EQ(evaluate(instance, best_depth_first(instance)).cost, fraction(51, 25));
}

RC_GTEST_PROP(Baselines, AlwaysEndWithACertificate, ()) {
  const Instance many = test::any_partition(3, 5);
  const Instance one = many.only_class(0);
  const auto decides = [](const Instance& instance, const Strategy& strategy) {
    const Evaluation figures = evaluate(instance, strategy);
    return figures.one_certificate == probability_true(instance) &&
           figures.zero_certificate == 1 - figures.one_certificate;
  };
  RC_ASSERT(decides(many, best_depth_first(many)));
  RC_ASSERT(decides(many, fixed_order(many, increasing_order(many))));
  RC_ASSERT(decides(many, opt1(many, many.size())));
  RC_ASSERT(decides(one, optimal_k_of_n(one)));
  RC_ASSERT(decides(one, two_ended_round_robin(one)));
  RC_ASSERT(decides(one, inside_out(one)));
}

TEST(Opt1, SkipsDependentElementsAndKeepsToItsBudget) {
  const Instance instance = Instance::general(
      Matroid::graphic({{0, 0}, {2, 3}, {1, 2}, {2, 1}, {3, 4}}), five(1).variables());
  EXPECT_EQ(tests_on(instance, opt1(instance, 3), "11111"), (std::vector{3, 1, 4}));
  EXPECT_EQ(tests_on(instance, opt1(instance, 3), "00000"), (std::vector{3, 2, 1}));
  EXPECT_EQ(opt1(instance, 0).root(), Strategy::kStop);
}

TEST(UnitCostAlgorithms, RefuseOtherCosts) {
  const Instance instance = Instance::partition({{1, {{fraction(1, 2), 3}}}});
  EXPECT_THROW(inside_out(instance), InputError);
  EXPECT_THROW(opt1(instance, 1), InputError);
  EXPECT_THROW(steepest_ascent(instance, 1), InputError);
  EXPECT_THROW(analyse_alg(instance), InputError);
}

}  // namespace
}  // namespace mbt
