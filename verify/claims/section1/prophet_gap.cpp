// Checks that the optimal strategy can cost far more than a prophet, who knows the input and tests
// only a smallest certificate. The paper gives no family. Ours is an OR in which some variable is
// very likely active, but each single one is unlikely to be.
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "verify/claims/section1/gap.hpp"

namespace mbt::paper {
namespace {

Instance needle_in_a_haystack(int m) {
  return Instance::k_of_n(1, std::vector(m * m, fraction(1, m)));
}

Rational expected_certificate_size(const Instance& instance) {
  const PartitionClass& only = instance.classes().front();
  const Rational is_true = probability_true(instance);
  return is_true * only.k + (1 - is_true) * only.zeros_needed();
}

Sides measure_prophet_gap(int /*m*/, const Instance& instance, const CheckSettings& settings) {
  const Rational benchmark = settings.mutant.empty()
                                 ? expected_certificate_size(instance)
                                 : evaluate(instance, optimal_k_of_n(instance)).cost;
  return {exactly(optimal_cost(instance, settings.solver).cost), exactly(benchmark)};
}

}  // namespace

Claim prophet_gap() {
  return with_gap(
      {.id = "prophet-gap",
       .paper = {"Section 1.2", "sec:related"},
       .statement = "No strategy is within a constant factor of the expected size of a smallest "
                    "certificate, even on a uniform matroid: on one of m^2 variables at 1/m, the "
                    "optimum is at least m/2 times as large.",
       .method = "The family is ours. Both sides are exact.",
       .mutants = {{"no-foresight", "The prophet has to follow a strategy too."}}},
      {.members = {.number = "m",
                   .instance = needle_in_a_haystack,
                   .quick = {2, 4, 8},
                   .standard = {16, 32},
                   .deep = {64}},
       .larger = "the optimal cost",
       .smaller = "the expected size of a smallest certificate",
       .measure = measure_prophet_gap,
       .constant = fraction(1, 2),
       .wrong_constant = 1});
}

}  // namespace mbt::paper
