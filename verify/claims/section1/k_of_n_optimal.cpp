// Checks that the classical strategy for a k-of-n function has the least expected cost.
#include <mbt/algorithms.hpp>

#include "src/core/requirements.hpp"
#include "verify/claims/section1/classical.hpp"

namespace mbt::paper {
namespace {

constexpr int kMostVariables = 20;

Outcome check_k_of_n_optimal(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  require_k_of_n(instance, "k-of-n-optimal");
  Outcome outcome;
  const auto strategy_for = [&](TieOrder ties) {
    return settings.mutant.empty() ? optimal_k_of_n(instance, ties)
                                   : two_ended_round_robin(instance, ties);
  };
  const std::vector<Strategy> strategies{strategy_for(TieOrder::EarlierFirst),
                                         strategy_for(TieOrder::LaterFirst)};
  const Quantity optimum = plain_optimum(instance);
  for (const Strategy& strategy : strategies) {
    require_optimal(instance, {"k-of-n", strategy}, optimum, outcome);
  }
  const auto is_worse = [&](const std::vector<int>& order) {
    return evaluate(instance, fixed_order(instance, order)).cost > optimum.value;
  };
  outcome.count_case(is_worse(increasing_order(instance)) || is_worse(decreasing_order(instance)));
  return outcome;
}

Suite k_of_n_optimal_suite(Effort effort, std::uint64_t seed) {
  return grid_then_drawn("k-of-n instance", {.most_variables = by_effort(effort, 4, 7, 12)},
                         one_class_of(kMostVariables), seed, by_effort(effort, 20, 500, 10000));
}

}  // namespace

Claim k_of_n_optimal() {
  return {
      .id = "k-of-n-optimal",
      .paper = {"Section 1.1", "sec:techoverview"},
      .statement =
          "For a k-of-n function, it is optimal to test the variable with the k-th greatest "
          "probability and to go on in the same way with what is left.",
      .method = "Its exact cost, under both tie rules, against the plain dynamic program.",
      .binding_when = "the increasing or the decreasing order is strictly worse than the optimum",
      .figure = {"its cost over the optimal cost", Figure::Worse::Higher, "exactly 1"},
      .mutants = {{"round-robin", "Takes the likeliest and the least likely variable in turn."}},
      .suite = k_of_n_optimal_suite,
      .domain = one_class_of(kMostVariables),
      .check = check_k_of_n_optimal,
  };
}

}  // namespace mbt::paper
