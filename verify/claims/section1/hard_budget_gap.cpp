// Checks that a budget in expectation can be worth far more than a hard budget, which binds on
// every run. The paper gives no family. In ours a 0-certificate needs B zeros among 2B - 1 fair
// coins, so under a hard budget of B every test must give 0.
#include <mbt/optimum.hpp>

#include "verify/claims/section1/gap.hpp"

namespace mbt::paper {
namespace {

Instance majority_of_fair_coins(int budget) {
  return Instance::k_of_n(budget, std::vector(2 * budget - 1, fraction(1, 2)));
}

Sides measure_hard_budget_gap(int budget, const Instance& instance, const CheckSettings& settings) {
  const int hard_budget = settings.mutant.empty() ? budget : 2 * budget;
  return {exactly(frontier(instance, settings.solver).at(budget)),
          exactly(best_probability_within(instance, Certificate::Zero, hard_budget))};
}

}  // namespace

Claim hard_budget_gap() {
  return with_gap(
      {.id = "hard-budget-gap",
       .paper = {"Section 1", "sec:Intro"},
       .statement =
           "A budget in expectation can be worth any factor more than the same hard budget, "
           "also when it is large: at least 2^B / 4 on the majority of 2B - 1 fair coins.",
       .method = "The family is ours. Both chances of a 0-certificate are exact optima.",
       .mutants = {{"doubled-hard-budget", "The hard budget is 2B."}}},
      {.members = {.number = "B",
                   .instance = majority_of_fair_coins,
                   .quick = {2, 4, 8},
                   .standard = {16},
                   .deep = {32}},
       .larger = "the best chance with B in expectation",
       .smaller = "the best chance with B on every run",
       .measure = measure_hard_budget_gap,
       .constant = fraction(1, 4),
       .wrong_constant = fraction(1, 2),
       .growth = [](int budget) { return power(2, budget); },
       .growth_in_words = "2^B"});
}

}  // namespace mbt::paper
