// The paper says that no function of the number of classes bounds how far depth-first strategies
// are from optimal, but its running example needs more classes for a larger gap. Our family has
// only two. Each is the AND of one unlikely variable and many that are always active, so it pays to
// test both unlikely variables first.
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "verify/claims/common/instances.hpp"
#include "verify/claims/section1/gap.hpp"

namespace mbt::paper {
namespace {

Instance two_long_ands(int m) {
  const ClassSpec each = class_of_groups(m * m + 1, {{fraction(1, m)}, {1, m * m}});
  return Instance::partition({each, each});
}

Sides measure_two_class_gap(int /*m*/, const Instance& both, const CheckSettings& settings) {
  const Instance instance = settings.mutant.empty() ? both : both.only_class(0);
  return {exactly(evaluate(instance, best_depth_first(instance)).cost),
          exactly(optimal_cost(instance, settings.solver).cost)};
}

}  // namespace

Claim two_class_depth_first_gap() {
  return with_gap(
      {.id = "two-class-depth-first-gap",
       .paper = {"Section 1", "sec:Intro"},
       .statement = "No function of the number of classes bounds the gap of depth-first "
                    "strategies: with two classes it is at least m/3, for any m.",
       .method = "The family is ours. Each class is the AND of one variable at 1/m and m^2 certain "
                 "ones. Both costs are exact.",
       .mutants = {{"one-class",
                    "The instance has a single class, so there is none to switch to."}}},
      {.members = {.number = "m",
                   .instance = two_long_ands,
                   .quick = {2, 4, 6},
                   .standard = {8},
                   .deep = {12}},
       .larger = "the best depth-first cost",
       .smaller = "the optimal cost",
       .measure = measure_two_class_gap,
       .constant = fraction(1, 3),
       .wrong_constant = fraction(1, 2)});
}

}  // namespace mbt::paper
