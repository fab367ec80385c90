// The parts behind `plan`, `advise` and --known, each against a literal computation.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <mbt/optimum.hpp>
#include <numeric>
#include <random>

#include "tests/support/instances.hpp"
#include "tests/support/literal_runs.hpp"
#include "tests/support/networks.hpp"
#include "workbench/advice.hpp"
#include "workbench/checklist.hpp"
#include "workbench/skipping_order.hpp"

namespace mbt::workbench {
namespace {

/// Classes, or a binary matroid that may have loops and parallel elements. Some tests are free.
Instance any_system() {
  if (*rc::gen::arbitrary<bool>()) return test::any_partition(3, 3, test::Costs::Any);
  std::vector<std::vector<std::int64_t>> columns;
  std::vector<Variable> variables;
  for (int left = *rc::gen::element(1, 4, 6); left > 0; --left) {
    const int bits = *rc::gen::resize(100, rc::gen::inRange(0, 8));
    columns.push_back({bits & 1, bits >> 1 & 1, bits >> 2});
    variables.push_back({test::any_probability(), *rc::gen::element(0, 1, 2, 7)});
  }
  return Instance::general(Matroid::linear(2, columns), variables);
}

Order in_turn(const Instance& instance) {
  Order order(instance.size());
  std::iota(order.begin(), order.end(), 0);
  return order;
}

Order any_order(const Instance& instance) {
  Order order = in_turn(instance);
  std::ranges::shuffle(order, std::mt19937(*rc::gen::arbitrary<unsigned>()));
  if (!order.empty() && *rc::gen::arbitrary<bool>()) order.pop_back();
  return order;
}

Assignment any_known(const Instance& instance) {
  Assignment known;
  for (int index = 0; index < instance.size(); ++index) {
    known.push_back(
        *rc::gen::weightedElement<Value>({{6, Value::Unknown}, {1, Value::Zero}, {1, Value::One}}));
  }
  return known;
}

/// The whole instance, in which the known variables are free and sure to have their values.
Instance conditioned(const Instance& instance, const Assignment& known) {
  std::vector<Variable> variables = instance.variables();
  for (int index = 0; index < instance.size(); ++index) {
    if (known[index] != Value::Unknown) variables[index] = {known[index] == Value::One ? 1 : 0, 0};
  }
  return Instance::general(instance.matroid(), variables);
}

RC_GTEST_PROP(SkippingOrders, HaveTheSameFiguresBySweepByGraphAndByRunning, ()) {
  const Instance instance = any_system();
  const Choice choice{.source = any_order(instance), .label = "", .skips_settled = true};
  const Evaluation literal = test::evaluate_by_running(instance, walk_of(instance, choice));
  RC_ASSERT(evaluate(instance, graph_of(instance, choice)) == literal);
  const auto swept = std::get<ExactFigures>(exact_figures(instance, choice).measured);
  RC_ASSERT(swept.cost == literal.cost);
  RC_ASSERT(swept.zero_certificate == literal.zero_certificate);
  RC_ASSERT(swept.one_certificate == literal.one_certificate);
}

TEST(SkippingOrders, TheSearchFindsTheBestOfSmallInstances) {
  const Matroid classes = Matroid::partition({{4, 2}, {2, 1}});
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    const Instance instance =
        test::reliable(seed % 4 > 0 ? classes : test::complete_graph(4), seed);
    Order order = in_turn(instance);
    const Rational found = skipping_figures(instance, good_skipping_order(instance, {})).cost;
    Rational least = cost_of_all(instance);
    do {
      least = std::min(least, skipping_figures(instance, order).cost);
    } while (std::ranges::next_permutation(order).found);
    EXPECT_EQ(found, least) << seed;
  }
}

RC_GTEST_PROP(Remainders, HaveTheFiguresOfTheConditionedInstance, ()) {
  const Instance instance = any_system();
  const Assignment known = any_known(instance);
  const Instance sure = conditioned(instance, known);
  RC_ASSERT(*chance_of_working(instance, known) == probability_true(sure));
  const std::vector<Rational> failing = chances_of_failing(instance, known);
  for (int index = 0; index < std::ssize(instance.classes()); ++index) {
    RC_ASSERT(failing.at(index) == 1 - probability_true(sure.only_class(index)));
  }
  RC_ASSERT(optimal_cost(remainder_of(instance, known).instance).cost ==
            optimal_cost(sure, Solver::Plain).cost);
  if (ending_of(instance, known)) return;
  const Strategy tree = test::any_tree(instance);
  const Remainder rest = remainder_of(instance, known, Choice{tree, ""});
  RC_ASSERT(evaluate(rest.instance, graph_of(rest.instance, *rest.choice)).cost ==
            evaluate(sure, tree).cost);
}

RC_GTEST_PROP(Flowcharts, CostWhatTheirStrategiesCost, ()) {
  const Instance instance = any_system();
  const Assignment known = any_known(instance);
  for (const Named named : {Named::Optimal, Named::NearOptimal, Named::Increasing}) {
    const Course course(instance, known, choose(named), 1);
    const Flowchart chart = flowchart_of(course, known, 500).value();
    const Remainder& rest = course.remainder();
    RC_ASSERT(chart.expected_cost ==
              evaluate(rest.instance, graph_of(rest.instance, *rest.choice)).cost);
    const auto steps = static_cast<int>(chart.steps.size());
    RC_ASSERT(flowchart_of(course, known, steps).has_value());
    RC_ASSERT(steps == 0 || !flowchart_of(course, known, steps - 1));
  }
}

TEST(Flowcharts, MayHaveABillionPaths) {
  const Instance pairs = test::reliable(Matroid::partition({30, Matroid::Block{2, 1}}), 1);
  const Course course(pairs, nothing_known(pairs), std::nullopt, 1);
  const Flowchart chart = flowchart_of(course, course.start(), 150).value();
  EXPECT_EQ(chart.steps.size(), 60);
  EXPECT_EQ(chart.expected_cost, optimal_cost(pairs).cost);
  EXPECT_EQ(chart.worst_cost, cost_of_all(pairs));
  for (const Flowchart::Step& step : chart.steps) {
    if (const auto* ending = std::get_if<Ending>(&step.on_fail)) {
      EXPECT_EQ(*ending, (Ending{false, pairs.class_of(step.variable)}));
    }
  }
}

TEST(Outlooks, AreEstimatedWhereTheyAreTooLargeToBeExact) {
  const Instance instance = test::reliable(Matroid::uniform(70, 80), 1);
  const Choice choice{.source = in_turn(instance), .label = "", .skips_settled = true};
  const Course course(instance, nothing_known(instance), choice, 1);
  Assignment known = course.start();
  std::fill_n(known.begin(), 5, Value::One);
  const Figure left = outlook_of(course, known, Sampling::Quick).cost_left.value();
  const Rational exact = skipping_figures(conditioned(instance, known), in_turn(instance)).cost;
  EXPECT_FALSE(left.is_exact);
  EXPECT_LT(abs(left.value - exact), 2 * left.margin.value());
  EXPECT_LT(left.margin.value(), exact / 20);
}

struct WalkedAway {};

/// The test that a fresh adviser asks for after the answers of `session`.
int question_on_resuming(const Instance& instance, const Session& session,
                         const std::optional<Choice>& choice) {
  int asked = -1;
  const auto ask = [&](const Question& question) -> Reply {
    asked = question.variable;
    throw WalkedAway{};
  };
  EXPECT_THROW(advise(instance, session, choice, 1, {ask, [](const Session&) {}}), WalkedAway);
  return asked;
}

RC_GTEST_PROP(Advice, SurvivesSkipsUndoingAndResuming, ()) {
  const Instance instance = any_system();
  const std::optional<Choice> choice =
      *rc::gen::arbitrary<bool>() ? std::optional(Choice{any_order(instance), ""}) : std::nullopt;
  Session session{any_known(instance)};
  std::vector<Session::Answer> expected;
  const auto ask = [&](const Question& question) {
    const Assignment known = session.known();
    RC_ASSERT(session.answers == expected);
    RC_ASSERT(known[question.variable] == Value::Unknown);
    RC_ASSERT(question_on_resuming(instance, session, choice) == question.variable);
    const auto is_skipped = [&](int variable) {
      return std::ranges::count(expected, Session::Answer{variable, Reply::Skip}) > 0;
    };
    RC_ASSERT(question.was_skipped == is_skipped(question.variable));
    RC_ASSERT(!question.was_skipped ||
              std::ranges::all_of(relevant_variables(instance, known), is_skipped));

    const Outlook outlook = question.outlook();
    const Instance sure = conditioned(instance, known);
    RC_ASSERT(outlook.chance_of_working.value == probability_true(sure));
    const Rational least = optimal_cost(sure, Solver::Plain).cost;
    RC_ASSERT(outlook.cost_left->value >= least);
    RC_ASSERT(choice || question.strategies.size() > 1 || outlook.cost_left->value == least);

    // Shrinking leads to the first of these, so a shrunk session still comes to an end.
    const Reply reply = *rc::gen::element(Reply::Pass, Reply::Fail, Reply::Skip, Reply::Undo);
    if (reply != Reply::Undo) expected.push_back({question.variable, reply});
    if (reply == Reply::Undo && !expected.empty()) expected.pop_back();
    return reply;
  };
  const Conclusion conclusion =
      advise(instance, session, choice, 1, {ask, [&](const Session& now) { session = now; }});
  RC_ASSERT(conclusion.ending == ending_of(instance, session.known()).value());
}

TEST(Advice, SkippedTestsTakeTurnsOnceNoOtherIsLeft) {
  const Instance instance = Instance::k_of_n(1, {fraction(9, 10), fraction(1, 2)});
  Session session{nothing_known(instance)};
  for (const int expected : {0, 1, 0, 1, 0}) {
    EXPECT_EQ(question_on_resuming(instance, session, std::nullopt), expected);
    session.answers.push_back({expected, Reply::Skip});
  }
}

TEST(Advice, AfterASkipTestsWhatIsLikeliestToAvoidIt) {
  // With x1 skipped, x2 and x3 are both relevant, but only a failure of x3 can make x1 needless.
  const Instance instance = Instance::partition(
      {{1, {{fraction(1, 2), 1}}}, {1, {{1, 2}}}, {1, {{fraction(9, 10), 50}}}});
  const Session session{nothing_known(instance), {{0, Reply::Skip}}};
  EXPECT_EQ(question_on_resuming(instance, session, std::nullopt), 2);
}

}  // namespace
}  // namespace mbt::workbench
