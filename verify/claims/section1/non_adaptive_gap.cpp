// Checks that non-adaptive strategies, which test in a fixed order until they have a certificate,
// are far from optimal on the paper's running example.
#include "verify/claims/section1/gap.hpp"
#include "verify/claims/section1/running_example.hpp"

namespace mbt::paper {
namespace {

Sides measure_non_adaptive_gap(int m, const Instance& /*one_class*/,
                               const CheckSettings& settings) {
  const RunningExample example(m, settings.mutant.empty() ? m * m : 1);
  return {shortened(example.best_non_adaptive_cost()), shortened(example.optimal_cost())};
}

}  // namespace

Claim non_adaptive_gap() {
  return with_gap(
      {.id = "non-adaptive-gap",
       .paper = {"Section 1.1", "fig:depth-first-counter"},
       .statement = "No fixed order of tests is within a constant factor of the optimum: on the "
                    "paper's running example each costs at least 1/(4 epsilon) times as much.",
       .method =
           "The best order is bounded, not computed. From below: the most chance of a "
           "0-certificate per test is found over all sets of tests in a class, and a union "
           "bound does the rest. From above: one explicit order. The optimum has a closed form.",
       .mutants = {{"one-class",
                    "The instance has a single class, so there is none to switch to."}},
       .uses_closed_forms = true},
      {.members = running_example_members(),
       .larger = "the best non-adaptive cost",
       .smaller = "the optimal cost",
       .measure = measure_non_adaptive_gap,
       .constant = fraction(1, 4),
       .wrong_constant = 1});
}

}  // namespace mbt::paper
