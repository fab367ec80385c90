// Checks that depth-first strategies, which finish one class before they start the next, are far
// from optimal on the paper's running example.
#include "verify/claims/section1/gap.hpp"
#include "verify/claims/section1/running_example.hpp"

namespace mbt::paper {
namespace {

Sides measure_depth_first_gap(int m, const Instance& /*one_class*/, const CheckSettings& settings) {
  const RunningExample example(m, settings.mutant.empty() ? m * m : 1);
  return {shortened(example.best_depth_first_cost()), shortened(example.optimal_cost())};
}

}  // namespace

Claim depth_first_gap() {
  return with_gap(
      {.id = "depth-first-gap",
       .paper = {"Section 1.1", "fig:depth-first-counter"},
       .statement =
           "No depth-first strategy is within a constant factor of the optimum: on the "
           "paper's running example the best one costs at least 1/(2 epsilon) times as much.",
       .method =
           "Both costs have closed forms, which are enclosed between rationals. The tests hold "
           "the forms to the general solvers on members with fewer classes.",
       .mutants = {{"one-class",
                    "The instance has a single class, so there is none to switch to."}},
       .uses_closed_forms = true},
      {.members = running_example_members(),
       .larger = "the best depth-first cost",
       .smaller = "the optimal cost",
       .measure = measure_depth_first_gap,
       .constant = fraction(1, 2),
       .wrong_constant = fraction(3, 5)});
}

}  // namespace mbt::paper
