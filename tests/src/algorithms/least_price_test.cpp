// Least-price and its attempts, against the plain table, the exact optima and worked examples.
#include "src/algorithms/least_price.hpp"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "src/algorithms/attempt_method.hpp"
#include "tests/support/instances.hpp"

namespace mbt {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

Instance k_of(int k, const std::vector<Variable>& variables) {
  return Instance::partition({{k, variables}});
}

LeastPriceSettings any_least_price_settings() {
  return {*rc::gen::element(Attempts::All, Attempts::Lists, Attempts::Blocks, Attempts::Merged),
          *rc::gen::element<Rational>(2, 2, fraction(3, 2)),
          *rc::gen::element<std::optional<int>>(std::nullopt, 2, 3, 8)};
}

/// The tests that `follow` makes on each of the 2^n inputs, in order.
template <typename Follow>
std::vector<std::vector<int>> tests_on_all_inputs(const Instance& instance, const Follow& follow) {
  std::vector<std::vector<int>> runs(std::size_t{1} << instance.size());
  for (std::size_t input = 0; input < runs.size(); ++input) {
    follow([&](int variable) {
      runs[input].push_back(variable);
      return (input >> variable & 1) != 0;
    });
  }
  return runs;
}

std::vector<std::vector<int>> tests_of_graph(const Instance& instance, const Strategy& graph) {
  return tests_on_all_inputs(
      instance, [&](const OutcomeSource& outcomes) { run(instance, graph, outcomes, {}); });
}

RC_GTEST_PROP(LeastPrice, TheScaledTableFindsThePlainTablesAttempt, ()) {
  const Instance instance = test::any_partition(1, 6, test::Costs::Any);
  const AttemptFamily family =
      AttemptMethod(instance, any_least_price_settings()).family_for(instance);
  if (probability_true(instance) == 1) return;
  const Attempt tuned = cheapest_attempt(instance, family, Solver::Tuned);
  const Attempt plain = cheapest_attempt(instance, family, Solver::Plain);
  RC_ASSERT(tuned.price == plain.price);
  RC_ASSERT(tests_of_graph(instance, tuned.strategy) == tests_of_graph(instance, plain.strategy));
  const Evaluation figures = evaluate(instance, tuned.strategy);
  RC_ASSERT(figures.cost == Rational(tuned.price * figures.zero_certificate));
}

RC_GTEST_PROP(LeastPrice, TheGraphTheRunnerAndTheRuleMakeTheSameTests, ()) {
  Instance instance = test::any_partition(3, 3, test::Costs::Any);
  if (*rc::gen::arbitrary<bool>()) instance = test::with_free_tests(instance);
  const LeastPriceSettings settings = any_least_price_settings();
  const Strategy graph = least_price(instance, settings);
  const auto expected = tests_of_graph(instance, graph);
  RC_ASSERT(tests_on_all_inputs(instance, least_price_runner(instance, settings)) == expected);
  const Rule rule = least_price_rule(instance, settings);
  RC_ASSERT(tests_of_graph(instance, strategy_from_rule(instance, rule)) == expected);

  const Evaluation figures = evaluate(instance, graph);
  RC_ASSERT(Rational(figures.zero_certificate + figures.one_certificate) == 1);
}

RC_GTEST_PROP(LeastPrice, AllAttemptsOnAnyMatroidAgreeWithThoseOnOneClass, ()) {
  const Instance one_class = test::any_partition(1, 5, test::Costs::Any);
  const Instance by_bases = Instance::general(
      Matroid::from_bases(one_class.size(), one_class.matroid().bases()), one_class.variables());
  RC_ASSERT(tests_of_graph(by_bases, least_price(by_bases, {Attempts::All})) ==
            tests_of_graph(one_class, least_price(one_class, {Attempts::All})));
}

RC_GTEST_PROP(LeastPrice, TheListsMeetTheConditionOfLemmaA, ()) {
  const Instance instance = test::any_partition(1, 12, test::Costs::Any);
  const Rational gamma = any_least_price_settings().gamma;
  int listed = 0;
  for (const std::vector<int>& list : cost_lists(instance, gamma)) {
    for (auto later = list.begin(); later != list.end(); ++later, ++listed) {
      for (auto earlier = list.begin(); earlier != later; ++earlier) {
        const Variable& a = instance.variable(*earlier);
        const Variable& x = instance.variable(*later);
        RC_ASSERT(Rational(a.cost * x.p) <= Rational(gamma * x.cost * a.p));
        RC_ASSERT(Rational(a.cost * (1 - x.p)) <= Rational(gamma * x.cost * (1 - a.p)));
      }
    }
  }
  RC_ASSERT(listed == instance.size());
}

RC_GTEST_PROP(LeastPrice, AtUnitCostsTheListsAreThoseOfInsideOut, ()) {
  const Instance instance = test::any_partition(1, 12);
  const InsideOutLists paper = inside_out_lists(instance);
  VariableLists expected{paper.low, paper.high};
  std::erase(expected, std::vector<int>{});
  RC_ASSERT(AttemptMethod(instance, {}).family_for(instance).lists == expected);
}

TEST(LeastPrice, TheRoundedSetsOfASmallClass) {
  // With fewer than 2 units to share, the units are 1, 2, 4, 8 and 16. The unit 1 buys one or two
  // of the cheap list, 2 buys two of it or else three, or two and the dear test, and 4 buys all.
  const Instance instance = k_of(1, {{0, 1}, {0, 1}, {0, 1}, {0, 4}});
  EXPECT_THAT(rounded_sets(instance, cost_lists(instance, 2), 2),
              ElementsAre(Prefixes{0, 0}, Prefixes{1, 0}, Prefixes{2, 0}, Prefixes{2, 1},
                          Prefixes{3, 0}, Prefixes{3, 1}));
  EXPECT_EQ(most_partial_lists(4, 2, 2), 12);
}

TEST(LeastPrice, TheGuaranteeIsThatOfTheAttempts) {
  const Instance unit = test::ladder(12);
  EXPECT_EQ(least_price_guarantee(unit, {Attempts::All}), 5);
  EXPECT_EQ(least_price_guarantee(unit), 9);
  EXPECT_EQ(least_price_guarantee(unit, {Attempts::Lists, fraction(5, 4)}), 6);
  EXPECT_EQ(least_price_guarantee(unit, {Attempts::Blocks}), 17);
  EXPECT_EQ(least_price_guarantee(unit, {Attempts::Merged}), 17);
  EXPECT_LT(least_price_guarantee(unit, {Attempts::Blocks, fraction(101, 100), 1'000'000}),
            fraction(51, 10));
  // Each of the 32 variables has a list of its own, and 2 log2(32) + 5 = 15 of them count.
  std::vector<Variable> spread(32);
  for (int i = 0; i < 32; ++i) spread[i] = {fraction(1, 3), power(2, i)};
  EXPECT_EQ(AttemptMethod(k_of(16, spread), {}).kind(), Attempts::Merged);
  EXPECT_EQ(least_price_guarantee(k_of(16, spread)), 1 + 4 * 2 * 15);
  EXPECT_THAT([&] { least_price_rule(k_of(16, spread), {Attempts::Lists}); },
              ThrowsMessage<LimitError>(HasSubstr("merged attempts fit")));
  EXPECT_EQ(least_price_guarantee(test::single(100)), 9);
}

TEST(LeastPrice, AGreedyStepIsMadeFromTheThresholdUp) {
  const auto first_test = [](const Rational& p) {
    const Instance instance = k_of(2, {{1, 1}, {p, 1}});
    return least_price_rule(instance)(nothing_known(instance));
  };
  EXPECT_EQ(first_test(fraction(1, 9)), 0);
  EXPECT_EQ(first_test(fraction(111, 1000)), 1);
}

TEST(LeastPrice, EqualPricesGoToTheEarlierClassAndAnAttemptEndsAtATie) {
  const Variable coin{fraction(1, 2)};
  const Instance tied = Instance::partition({{2, {coin, coin}}, {1, {coin}}, {1, {{0, 100}}}});
  EXPECT_EQ(least_price_rule(tied)(nothing_known(tied)), 0);
  const Attempt attempt = cheapest_attempt(tied.only_class(0), {{{0, 1}}}, Solver::Tuned);
  EXPECT_EQ(attempt.price, 2);
  EXPECT_EQ(attempt.strategy.size(), 2);
}

TEST(LeastPrice, AnAttemptRunsToItsEnd) {
  // The attempt tests x2 and then x3. Once x2 is 1, f = 1 is likely enough for a greedy step, which
  // would test x1.
  const Rule rule = least_price_rule(k_of(3, {{1}, {fraction(1, 2)}, {fraction(1, 7)}}));
  EXPECT_EQ(rule({Value::Unknown, Value::Unknown, Value::Unknown}), 1);
  EXPECT_EQ(rule({Value::Unknown, Value::One, Value::Unknown}), 2);
}

TEST(LeastPrice, FreeTestsComeFirstUnlessTheirClassIsSatisfied) {
  const Variable free_coin{fraction(1, 2), 0};
  const Instance instance = Instance::partition({{1, {{0}}}, {1, {free_coin, free_coin, {1}}}});
  const Rule rule = least_price_rule(instance);
  EXPECT_EQ(rule(nothing_known(instance)), 1);
  EXPECT_EQ(rule({Value::Unknown, Value::Zero, Value::Unknown, Value::Unknown}), 2);
  EXPECT_EQ(rule({Value::Unknown, Value::One, Value::Unknown, Value::Unknown}), 0);
}

TEST(LeastPrice, TheRuleUsesOutcomesThatItHasNotAskedFor) {
  const Instance instance = k_of(3, {{fraction(9, 10)}, {fraction(8, 10)}, {fraction(7, 10)}});
  const Rule rule = least_price_rule(instance);
  EXPECT_EQ(rule({Value::Unknown, Value::One, Value::Unknown}), 0);
  EXPECT_EQ(rule({Value::One, Value::One, Value::Unknown}), 2);
  EXPECT_EQ(rule({Value::Unknown, Value::Zero, Value::Unknown}), std::nullopt);
  EXPECT_THROW(rule({Value::One}), InputError);
}

TEST(LeastPrice, RefusesWhatItIsNotDefinedOn) {
  const auto ring = [](int size) {
    std::vector<Matroid::Edge> edges(size);
    for (int i = 0; i < size; ++i) edges[i] = {i, (i + 1) % size};
    return Instance::general(Matroid::graphic(edges), std::vector(size, Variable{fraction(1, 9)}));
  };
  EXPECT_THAT([&] { least_price(ring(3)); },
              ThrowsMessage<InputError>(HasSubstr("needs a partition matroid")));
  EXPECT_THROW(least_price(ring(3), {Attempts::Merged}), InputError);
  EXPECT_THROW(least_price(ring(15), {Attempts::All}), LimitError);
  EXPECT_THROW(least_price(test::single(3), {.gamma = 1}), InputError);
  EXPECT_THROW(least_price(test::single(3), {.block_units = 1}), InputError);
  EXPECT_EQ(least_price(Instance()).size(), 1);
}

}  // namespace
}  // namespace mbt
