#include "verify/surgery/claims.hpp"

#include <algorithm>
#include <iterator>

namespace mbt {

std::vector<Claim> surgery_claims() {
  using namespace surgery;
  std::vector<Claim> claims{surgery_claim()};
  std::ranges::move(case_claims(), std::back_inserter(claims));
  claims.push_back(six_b_construction_claim());
  claims.push_back(amortized_cost_claim());
  claims.push_back(as_printed_step());
  claims.push_back(second_round_step());
  claims.push_back(alpha_range_step());
  claims.push_back(displays_step());
  claims.push_back(repaired_displays_step());
  claims.push_back(seven_cases_step());
  claims.push_back(base_case_step());
  claims.push_back(round_shift_step());
  claims.push_back(io_termination_step());
  return claims;
}

}  // namespace mbt
