// The claims about ALG and its subroutines: Sections 2, 3 and 5 of the paper, and Lemma 6.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

namespace mbt {

std::vector<Claim> algorithm_claims();

namespace algorithm {

Claim elementary_pruning_claim();
Claim elementary_pruning_subtrees_claim();
Claim optimal_pruning_claim();
Claim pruning_ratios_claim();
Claim pruning_procedure_claim();
Claim pruning_procedure_repaired_claim();

Claim inside_out_6b_claim();
Claim inside_out_rounds_claim();
Claim overview_curve_claim();

Claim steepest_ascent_claim();
Claim correlation_gap_claim();
Claim overview_sum_claim();
Claim mp0_approximation_claim();

Claim alg_pseudocode_claim();
Claim latency_claim();
Claim approximation_ratio_claim();
Claim phase_cost_claim();
Claim phase_cost_repaired_claim();
Claim alg_upper_bound_claim();
Claim opt_lower_bound_claim();
Claim gamma_bound_claim();
Claim theorem_constant_claim();
Claim theorem_constant_repaired_claim();
Claim theorem_bound_as_printed_claim();

}  // namespace algorithm
}  // namespace mbt
