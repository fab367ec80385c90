#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <mbt/io.hpp>

#include "tests/support/instances.hpp"
#include "tests/support/literal_runs.hpp"
#include "workbench/advice.hpp"
#include "workbench/answers.hpp"

namespace mbt::workbench {
namespace {

void assert_walk_follows_graph(const Instance& instance, const Choice& choice) {
  RC_ASSERT(test::evaluate_by_running(instance, walk_of(instance, choice)) ==
            evaluate(instance, graph_of(instance, choice)));
}

RC_GTEST_PROP(Walks, HaveTheFiguresOfTheirGraphs, ()) {
  const Instance instance = test::any_partition(2, 3);
  for (const Named named : {Named::Increasing, Named::Decreasing, Named::Opt1, Named::TwoSided}) {
    assert_walk_follows_graph(instance, choose(named));
  }
  assert_walk_follows_graph(instance, {Named::Opt1, "", *rc::gen::inRange(0, 5)});
  assert_walk_follows_graph(test::any_partition(1, 6, test::Costs::Any), choose(Named::KOfN));
  const Instance with_costs = test::any_partition(2, 3, test::Costs::Any);
  for (const Named named : {Named::DepthFirst, Named::NearOptimal}) {
    assert_walk_follows_graph(with_costs, choose(named));
  }
}

RC_GTEST_PROP(TwoSided, AlwaysEndsWithACertificate, ()) {
  for (const Instance& instance :
       {test::any_partition(3, 3, test::Costs::Any), read_instance("examples/bridge.json")}) {
    const Evaluation figures = evaluate(instance, graph_of(instance, choose(Named::TwoSided)));
    RC_ASSERT(figures.one_certificate == probability_true(instance));
    RC_ASSERT(figures.zero_certificate == 1 - probability_true(instance));
  }
}

bool covers(const Estimate& estimate, const Rational& exact) {
  return estimate.low <= exact && exact <= estimate.high;
}

TEST(Simulation, AgreesWithTheExactFiguresOfEveryStrategy) {
  const Instance instance = test::single(8);
  for (const std::string& name : strategy_names()) {
    Choice choice = choose(*find_named(name));
    if (choice.is(Named::SteepestAscent)) choice.budget = 3;
    if (choice.is(Named::Opt1)) choice.budget = 6;
    const auto exact = std::get<ExactFigures>(exact_figures(instance, choice).measured);
    const Simulation estimate = simulate(instance, walk_of(instance, choice), 1000, 1);
    // Twice the interval is four standard errors.
    const auto is_near = [](const Estimate& found, const Rational& value) {
      return abs(found.value - value) <= found.high - found.low;
    };
    EXPECT_TRUE(is_near(estimate.cost, exact.cost)) << name;
    EXPECT_TRUE(is_near(estimate.zero_certificate, exact.zero_certificate)) << name;
    EXPECT_TRUE(is_near(estimate.one_certificate, exact.one_certificate)) << name;
  }
}

TEST(Simulation, IntervalsCoverTheTruthAboutNineteenTimesInTwenty) {
  const Instance instance = read_instance("examples/cooling.csv");
  const Choice choice = choose(Named::Decreasing);
  const auto exact = std::get<ExactFigures>(exact_figures(instance, choice).measured);
  int cost_covered = 0;
  int share_covered = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    const Simulation estimate = simulate(instance, walk_of(instance, choice), 200, seed);
    cost_covered += covers(estimate.cost, exact.cost) ? 1 : 0;
    share_covered += covers(estimate.zero_certificate, exact.zero_certificate) ? 1 : 0;
  }
  EXPECT_NEAR(cost_covered, 380, 14);
  EXPECT_NEAR(share_covered, 380, 14);
}

/// The conclusion must be right, and its certificate must prove it with nothing to spare.
bool is_sound(const Instance& instance, const Assignment& truth, const Conclusion& conclusion) {
  const Certificate expected = conclusion.ending.works ? Certificate::One : Certificate::Zero;
  Assignment shown = nothing_known(instance);
  for (const int variable : conclusion.certificate) shown[variable] = truth[variable];
  if (certificate_of(instance, shown) != expected) return false;
  for (const int variable : conclusion.certificate) {
    Assignment less = shown;
    less[variable] = Value::Unknown;
    if (certificate_of(instance, less) != Certificate::None) return false;
  }
  return true;
}

RC_GTEST_PROP(Advice, EndsWithAMinimalCertificateAndAsksNothingTwice, ()) {
  const Instance partition = test::any_partition(3, 4);
  const Instance bridge = read_instance("examples/bridge.json");
  const std::vector<std::pair<const Instance*, std::optional<Choice>>> sessions{
      {&partition, std::nullopt},         {&partition, choose(Named::AlgEager)},
      {&partition, choose(Named::Opt1)},  {&partition, Choice{Strategy(), "stops at once"}},
      {&bridge, choose(Named::TwoSided)}, {&bridge, std::nullopt}};
  for (const auto& [instance, choice] : sessions) {
    Assignment truth;
    Assignment known;
    for (int index = 0; index < instance->size(); ++index) {
      truth.push_back(*rc::gen::element(Value::Zero, Value::One));
      known.push_back(*rc::gen::element(truth.back(), Value::Unknown, Value::Unknown));
    }
    Assignment asked = known;
    const auto ask = [&](const Question& question) {
      const int variable = question.variable;
      RC_ASSERT(asked[variable] == Value::Unknown);
      asked[variable] = truth[variable];
      return truth[variable] == Value::One ? Reply::Pass : Reply::Fail;
    };
    const Conclusion conclusion =
        advise(*instance, {known}, choice, 1, {ask, [](const Session&) {}});
    RC_ASSERT(is_sound(*instance, asked, conclusion));
  }
}

}  // namespace
}  // namespace mbt::workbench
