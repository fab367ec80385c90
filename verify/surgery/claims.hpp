// The claims about the tree surgery and the proof that uses it.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

namespace mbt {

std::vector<Claim> surgery_claims();

namespace surgery {

Claim surgery_claim();
std::vector<Claim> case_claims();
Claim six_b_construction_claim();
Claim amortized_cost_claim();

Claim as_printed_step();
Claim second_round_step();
Claim alpha_range_step();
Claim displays_step();
Claim repaired_displays_step();
Claim seven_cases_step();
Claim base_case_step();
Claim round_shift_step();
Claim io_termination_step();

}  // namespace surgery
}  // namespace mbt
