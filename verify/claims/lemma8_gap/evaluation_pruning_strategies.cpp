// Checks that the strategies which the proof of Lemma 8 and the overview call optimal are optimal.
#include <fmt/format.h>

#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "verify/claims/lemma8_gap/lemma8_family.hpp"

namespace mbt::paper {
namespace {

Rational optimal_cost_after(const Instance& instance, const Assignment& known) {
  return optimal_cost(residual(instance, known).instance, Solver::Plain).cost;
}

/// Requires that testing x_1 is strictly worse than the optimum as long as no zero has been seen.
void check_x1_must_wait(int m, const Instance& instance, Outcome& outcome) {
  Assignment known = nothing_known(instance);
  const Rational& p = instance.variable(0).p;
  for (int ones = 0; ones < m; ++ones) {
    Assignment after = known;
    after[0] = Value::One;
    Rational cost = 1 + p * optimal_cost_after(instance, after);
    after[0] = Value::Zero;
    cost += (1 - p) * optimal_cost_after(instance, after);
    if (Violation* violation =
            outcome.require({"x_1 must wait for a zero",
                             {"cost with x_1 next", cost},
                             Relation::Above,
                             {"optimum", optimal_cost_after(instance, known)}})) {
      violation->context = fmt::format("after {} active variables", ones);
    }
    known[ones + 1] = Value::One;
  }
}

Outcome check_evaluation_pruning_strategies(int factor, const Instance& instance,
                                            const CheckSettings& settings) {
  const int m = inverse_epsilon(factor);
  const Evaluation s = evaluate(instance, settings.mutant.empty()
                                              ? lemma8_s(m, m, AfterFirstZero::GoOn)
                                              : fixed_order(instance, decreasing_order(instance)));
  const Rational optimum = optimal_cost(instance, Solver::Plain).cost;
  Outcome outcome;
  outcome.raise_figure(s.cost / optimum);
  outcome.require({"S evaluates f",
                   {"chance of a certificate", s.zero_certificate + s.one_certificate},
                   Relation::Equal,
                   {"certainty", 1}});
  outcome.require({"S is optimal", {"cost of S", s.cost}, Relation::Equal, {"optimum", optimum}});
  check_x1_must_wait(m, instance, outcome);

  const Evaluation r = evaluate(instance, lemma8_r(m));
  outcome.require({"R is optimal for its cost",
                   {"chance of R", r.zero_certificate},
                   Relation::Equal,
                   {"q*", frontier(instance, settings.solver).at(r.cost)}});
  return outcome;
}

}  // namespace

Claim evaluation_pruning_strategies() {
  return over_members(
      {.id = "evaluation-pruning-strategies",
       .kind = Claim::Kind::Step,
       .paper = {"Proof of Lemma 8"},
       .statement =
           "On the instance of Lemma 8, the strategy S that the proof describes is optimal, "
           "and every optimal strategy leaves x_1 until it has seen a zero. R is optimal "
           "for MP0 at its own cost, which is just under 2.",
       .method = "S and R are built as described and compared with the exact optima. Testing x_1 "
                 "early is priced in every state in which no zero has been seen.",
       .figure = {"cost of S over the optimal cost", Figure::Worse::Higher, "exactly 1"},
       .mutants = {{"decreasing", "S leaves x_1 to the end, even after a zero."}}},
      lemma8_members(), check_evaluation_pruning_strategies);
}

}  // namespace mbt::paper
