#include "verify/algorithm/claims.hpp"

namespace mbt {

std::vector<Claim> algorithm_claims() {
  return {
      algorithm::elementary_pruning_claim(),
      algorithm::elementary_pruning_subtrees_claim(),
      algorithm::optimal_pruning_claim(),
      algorithm::pruning_ratios_claim(),
      algorithm::pruning_procedure_claim(),
      algorithm::pruning_procedure_repaired_claim(),
      algorithm::inside_out_6b_claim(),
      algorithm::inside_out_rounds_claim(),
      algorithm::overview_curve_claim(),
      algorithm::steepest_ascent_claim(),
      algorithm::correlation_gap_claim(),
      algorithm::overview_sum_claim(),
      algorithm::mp0_approximation_claim(),
      algorithm::alg_pseudocode_claim(),
      algorithm::latency_claim(),
      algorithm::approximation_ratio_claim(),
      algorithm::phase_cost_claim(),
      algorithm::phase_cost_repaired_claim(),
      algorithm::alg_upper_bound_claim(),
      algorithm::opt_lower_bound_claim(),
      algorithm::gamma_bound_claim(),
      algorithm::theorem_constant_claim(),
      algorithm::theorem_constant_repaired_claim(),
      algorithm::theorem_bound_as_printed_claim(),
  };
}

}  // namespace mbt
