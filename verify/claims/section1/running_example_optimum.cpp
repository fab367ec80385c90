// Checks with the exact solver that the overview's strategy for the running example is optimal.
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "verify/claims/section1/running_example.hpp"

namespace mbt::paper {
namespace {

constexpr int kInverseEpsilon = 2;

Outcome check_running_example_optimum(int classes, const Instance& instance,
                                      const CheckSettings& settings) {
  const RunningExample example(kInverseEpsilon, classes);
  const Strategy strategy =
      settings.mutant.empty() ? example.described_strategy() : best_depth_first(instance);
  const Evaluation figures = evaluate(instance, strategy);
  const Quantity optimum{"optimal cost", optimal_cost(instance, settings.solver).cost};
  Outcome outcome;
  outcome.raise_figure(figures.cost / optimum.value);
  outcome.require({"the strategy evaluates f",
                   {"chance of a certificate", figures.zero_certificate + figures.one_certificate},
                   Relation::Equal,
                   {"certainty", 1}});
  outcome.require({"optimality", {"its cost", figures.cost}, Relation::Equal, optimum});
  outcome.require(
      {"the closed form", {"formula", example.optimal_cost().low}, Relation::Equal, optimum});
  return outcome;
}

}  // namespace

Claim running_example_optimum() {
  return over_members(
      {.id = "running-example-optimum",
       .kind = Claim::Kind::Step,
       .paper = {"Section 1.1", "fig:depth-first-counter"},
       .statement = "On the running example it is optimal to test the y of class after class, and "
                    "at the first inactive one the x of its class.",
       .method = "The paper leaves open what to do if every y is active; here the z follow in the "
                 "same way. The strategy's cost, and the closed form that the gaps use, are "
                 "compared with the exact optimum.",
       .figure = {"its cost over the optimal cost", Figure::Worse::Higher, "exactly 1"},
       .mutants = {{"depth-first", "The best depth-first strategy takes its place."}}},
      {.number = "d",
       .instance = [](int classes) { return RunningExample(kInverseEpsilon, classes).instance(); },
       .quick = {1, 2},
       .standard = {3, 4},
       .remark = "epsilon is 1/2, for which the paper takes d = 4 classes"},
      check_running_example_optimum);
}

}  // namespace mbt::paper
