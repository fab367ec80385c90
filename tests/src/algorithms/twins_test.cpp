// Pruning, SteepestAscent and the analysis of ALG against their plain twins.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <mbt/algorithms.hpp>

#include "tests/support/instances.hpp"
#include "tests/support/literal_runs.hpp"

namespace mbt {
namespace {

TieOrder any_order() { return *rc::gen::element(TieOrder::EarlierFirst, TieOrder::LaterFirst); }
TieRules any_ties() { return {any_order(), any_order(), any_order()}; }

void expect_equal_prunings(const Instance& instance, const Strategy& strategy) {
  const PruningSettings tuned{
      *rc::gen::element(Goal::ZeroCertificate, Goal::OneCertificate, Goal::AnyCertificate),
      *rc::gen::element(StopAt::AnyTest, StopAt::EndOfRound), any_order()};
  PruningSettings plain = tuned;
  plain.solver = Solver::Plain;
  const Curve curve = pruning_function(instance, strategy, plain);
  RC_ASSERT(pruning_function(instance, strategy, tuned) == curve);

  const Rational full = evaluate(instance, strategy).cost;
  std::vector<Rational> budgets{full, full * fraction(99, 100), full * test::any_probability()};
  for (const Corner& corner : curve.corners()) budgets.push_back(corner.cost);
  for (const Rational& budget : budgets) {
    const Strategy pruned = pruned_strategy(instance, strategy, budget, tuned);
    RC_ASSERT(pruned == pruned_strategy(instance, strategy, budget, plain));
    const Evaluation figures = evaluate(instance, pruned);
    Rational utility = 0;
    if (tuned.goal != Goal::OneCertificate) utility += figures.zero_certificate;
    if (tuned.goal != Goal::ZeroCertificate) utility += figures.one_certificate;
    RC_ASSERT(figures.cost == budget);
    RC_ASSERT(utility == curve.at(budget));
  }
}

RC_GTEST_PROP(Pruning, TunedEqualsListedOnInsideOut, ()) {
  const Instance instance = test::any_partition(1, 10);
  expect_equal_prunings(instance, inside_out(instance));
}

RC_GTEST_PROP(Pruning, TunedEqualsListedOnTreesWithCoinsAndCosts, ()) {
  const Instance instance = test::any_partition(2, 3, test::Costs::Any);
  expect_equal_prunings(instance, test::any_tree(instance));
}

RC_GTEST_PROP(Pruning, TunedEqualsListedWhereDoublesCannotTellDensitiesApart, ()) {
  std::vector<Variable> variables = test::any_partition(1, 7).variables();
  for (Variable& variable : variables) {
    variable.p = abs(variable.p - power(fraction(1, 10), *rc::gen::element(17, 60, 400)));
  }
  const Instance instance =
      Instance::partition({{(static_cast<int>(variables.size()) + 1) / 2, variables}});
  expect_equal_prunings(instance, inside_out(instance));
}

RC_GTEST_PROP(SteepestAscent, TunedEqualsListed, ()) {
  const Instance instance = test::any_partition(9, 4);
  const TieRules ties = any_ties();
  for (int halves = 0; halves <= 2 * instance.size(); halves += 1 + halves) {
    const Rational budget = fraction(halves, 2);
    RC_ASSERT(steepest_ascent(instance, budget, ties, Solver::Tuned) ==
              steepest_ascent(instance, budget, ties, Solver::Plain));
    RC_ASSERT(evaluate(instance, steepest_ascent(instance, budget, ties)).cost <= budget);
  }
}

// A small ascent factor makes small instances last several phases.
RC_GTEST_PROP(Alg, AnalysisEqualsRunningItOnEveryOutcome, ()) {
  const Instance instance =
      *rc::gen::arbitrary<bool>() ? test::any_partition(3, 3) : test::any_partition(1, 9);
  const Rational factor = fraction(*rc::gen::element(0, 1, 2, 4, 18), 3);
  for (const AlgStop stop : {AlgStop::AfterPhase, AlgStop::AtCertificate}) {
    const AlgSettings settings{stop, factor, any_ties()};
    const Evaluation literal =
        test::evaluate_by_running(instance, [&](const auto& outcomes, const auto& coins) {
          return run_alg(instance, outcomes, coins, settings);
        });
    const AlgAnalysis analysis = analyse_alg(instance, settings);
    RC_ASSERT(analysis.expected_cost == literal.cost);

    Rational zero_certificate = 0;
    Rational cost_by_last_phase = 0;
    Rational unfinished = 1;
    for (const AlgPhase& phase : analysis.phases) {
      cost_by_last_phase += phase.cost_of_runs_ending;
      // The runs that have ended with a 1, and those that will by their examples, are all there
      // are.
      Rational true_by_example = 1 - unfinished - zero_certificate;
      for (const AlgState& state : phase.states) {
        zero_certificate += state.probability * state.zero_certificate;
        unfinished -= state.probability * (state.zero_certificate + state.one_certificate);
        true_by_example +=
            state.probability * probability_true(residual(instance, state.example).instance);
      }
      RC_ASSERT(true_by_example == literal.one_certificate);
      RC_ASSERT(phase.unfinished == unfinished);
    }
    RC_ASSERT(zero_certificate == literal.zero_certificate);
    RC_ASSERT(cost_by_last_phase == literal.cost);
  }
}

TEST(Alg, ReproducesTheReferenceForTwentyFairCoins) {
  const AlgAnalysis analysis =
      analyse_alg(Instance::k_of_n(10, test::repeated(fraction(1, 2), 20)));
  EXPECT_EQ(analysis.expected_cost, fraction(4535055, 262144));
  ASSERT_EQ(analysis.phases.size(), 3U);
  EXPECT_EQ(analysis.phases[0].unfinished, fraction(879173, 1174437));
}

TEST(Alg, ReproducesTheReferenceForALadder) {
  EXPECT_EQ(analyse_alg(test::ladder(12)).expected_cost,
            Rational("30946881786664333985476547/3571601562500000000000000"));
}

}  // namespace
}  // namespace mbt
