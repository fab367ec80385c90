#include "verify/runner/audit/assemble.hpp"

#include <fmt/format.h>

#include "verify/claims/found_by_reading.hpp"
#include "verify/claims/misprints.hpp"
#include "verify/claims/unchecked.hpp"
#include "verify/runner/sweep/configured_claim.hpp"

namespace mbt::runner {

Evidence assemble(Audit& audit, const std::vector<Claim>& known_claims) {
  audit.unchecked = unchecked_in_paper();
  audit.misprints = misprints_in_paper();
  audit.found_by_reading = found_by_reading();
  std::map<std::string, std::size_t> left_out;
  std::size_t others = known_claims.size() - audit.claims.size();
  for (const Claim& claim : known_claims) {
    if (const auto missing = claim.missing_tool ? claim.missing_tool() : std::nullopt) {
      ++left_out[*missing];
      --others;
    }
  }
  for (const auto& [missing, count] : left_out) {
    audit.unchecked.push_back(
        {fmt::format("{} claims that need another program", count), missing + "."});
  }
  if (others > 0) {
    audit.unchecked.push_back({fmt::format("{} other claims that `claims` lists", others),
                               "This audit was asked for some claims only."});
  }
  Evidence evidence = limit_reached() ? Evidence{} : gather_evidence(audit.claims, audit.effort);
  for (const auto& [missing, count] : left_out) {
    evidence.notes.push_back(fmt::format("{} claims are left out: {}", count, missing));
  }
  return evidence;
}

}  // namespace mbt::runner
