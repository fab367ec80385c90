// Every claim about the paper, by the result that it belongs to.
#include "verify/claims/list.hpp"

#include <optional>
#include <utility>

// These macros also declare the function that they call, so that a new claim changes no header.
#define MBT_CLAIM(make) \
  extern Claim make();  \
  all.add((make)())
#define MBT_CLAIMS(make)            \
  extern std::vector<Claim> make(); \
  for (Claim & claim : (make)()) all.add(std::move(claim))

namespace mbt::paper {
namespace {

struct ClaimList {
  /// The paper's result to which add() assigns a claim that does not name one itself.
  std::optional<PaperResult> result{};
  std::vector<Claim> claims{};

  void add(Claim claim) {
    if (!claim.result) claim.result = result;
    // These parameters only tell a replay where a violation happened. They are written by
    // common/tie_rules.cpp, and by sweeps.cpp and valuation.cpp in lemma7_surgery/.
    claim.replay_parameters.insert(claim.replay_parameters.end(),
                                   {"reversed_ties", "later_first", "leader", "list_all", "case",
                                    "subcase", "zeros_needed", "ones_needed", "x_b1", "x_b2"});
    claims.push_back(std::move(claim));
  }
};

}  // namespace

// NOLINTNEXTLINE(readability-function-size): a list, which reads best in one piece.
std::vector<Claim> list_claims() {
  ClaimList all;

  all.result = PaperResult::Theorem1;
  MBT_CLAIM(alg_pseudocode_claim);
  MBT_CLAIM(approximation_ratio_claim);
  MBT_CLAIM(phase_cost_claim);
  MBT_CLAIM(phase_cost_repaired_claim);
  MBT_CLAIM(alg_upper_bound_claim);
  MBT_CLAIM(opt_lower_bound_claim);
  MBT_CLAIM(gamma_bound_claim);
  MBT_CLAIM(theorem_constant_claim);
  MBT_CLAIM(theorem_constant_repaired_claim);
  MBT_CLAIM(theorem_bound_as_printed_claim);

  all.result = PaperResult::Lemma1;
  MBT_CLAIM(elementary_pruning_claim);
  MBT_CLAIM(elementary_pruning_subtrees_claim);

  all.result = PaperResult::Lemma2;
  MBT_CLAIM(optimal_pruning_claim);
  MBT_CLAIM(pruning_ratios_claim);
  MBT_CLAIM(pruning_procedure_claim);
  MBT_CLAIM(pruning_procedure_repaired_claim);

  all.result = PaperResult::Lemma3;
  MBT_CLAIM(opt1_optimal);
  MBT_CLAIM(opt1_all_probabilities);
  MBT_CLAIM(opt1_pseudocode);
  MBT_CLAIM(opt1_answer);
  MBT_CLAIM(opt1_pseudocode_repaired);
  MBT_CLAIM(induced_matroid);
  MBT_CLAIM(induced_matroid_repaired);
  MBT_CLAIM(opt1_interchange);

  all.result = PaperResult::Lemma4;
  MBT_CLAIM(steepest_ascent_claim);
  MBT_CLAIM(correlation_gap_claim);
  MBT_CLAIM(overview_sum_claim);
  MBT_CLAIM(mp0_approximation_claim);
  MBT_CLAIM(sharp_share_claim);

  all.result = PaperResult::Lemma5;
  MBT_CLAIM(latency_claim);

  all.result = PaperResult::Lemma6;
  MBT_CLAIM(inside_out_6b_claim);
  MBT_CLAIM(inside_out_rounds_claim);
  MBT_CLAIM(overview_curve_claim);
  MBT_CLAIM(six_b_construction_claim);
  MBT_CLAIM(amortized_cost_claim);
  MBT_CLAIM(base_case_step);
  MBT_CLAIM(round_shift_step);
  MBT_CLAIM(io_termination_step);

  all.result = PaperResult::Lemma7;
  MBT_CLAIM(surgery_claim);
  MBT_CLAIMS(case_claims);
  MBT_CLAIM(as_printed_step);
  MBT_CLAIM(second_round_step);
  MBT_CLAIM(alpha_range_step);
  MBT_CLAIM(displays_step);
  MBT_CLAIM(repaired_displays_step);
  MBT_CLAIM(seven_cases_step);

  all.result = PaperResult::Lemma8;
  MBT_CLAIM(evaluation_pruning_gap);
  MBT_CLAIM(evaluation_pruning_strategies);

  // Our own results, and the proofs in Coq. Each names its result.
  MBT_CLAIM(inside_out_4b_claim);
  MBT_CLAIM(shift_in_rounds_claim);
  MBT_CLAIM(surgery_in_rounds_claim);
  MBT_CLAIMS(formal_claims);

  // The introduction and the conclusion.
  all.result = std::nullopt;
  MBT_CLAIM(k_of_n_optimal);
  MBT_CLAIM(round_robin_2);
  MBT_CLAIM(read_once_depth_first);
  MBT_CLAIM(depth_first_gap);
  MBT_CLAIM(two_class_depth_first_gap);
  MBT_CLAIM(non_adaptive_gap);
  MBT_CLAIM(round_robin_d_gap);
  MBT_CLAIM(increasing_order_gap);
  MBT_CLAIM(decreasing_order_gap);
  MBT_CLAIM(hard_budget_gap);
  MBT_CLAIM(prophet_gap);
  MBT_CLAIM(cocircuit_footnote);
  MBT_CLAIM(k_of_n_every_step);
  MBT_CLAIM(running_example_optimum);
  MBT_CLAIM(running_example_frontier);
  MBT_CLAIM(decreasing_order_padding);
  MBT_CLAIM(cost_ratio_order);
  MBT_CLAIM(cost_ratio_order_repaired);

  // Our answer to the open problem on arbitrary costs, which belongs to no result of the paper.
  MBT_CLAIM(least_price_ratio_claim);
  MBT_CLAIM(least_price_greedy_claim);
  MBT_CLAIM(least_price_attempts_claim);
  MBT_CLAIM(attempts_lists_claim);
  MBT_CLAIM(attempts_blocks_claim);
  MBT_CLAIM(attempts_merged_claim);

  // These claims check the toolkit itself, and count neither for nor against the paper. With them
  // the quick audit also takes the branches of src/algorithms/ that the paper's claims leave out.
  MBT_CLAIM(alg_analysis_claim);
  MBT_CLAIM(strategy_walks_claim);
  MBT_CLAIM(rule_with_costs_claim);
  MBT_CLAIM(pruning_variants_claim);
  MBT_CLAIM(close_calls_claim);

  return std::move(all.claims);
}

}  // namespace mbt::paper
