#include "verify/runner/audit/assemble.hpp"

#include <fmt/core.h>

#include "verify/claims/misprints.hpp"
#include "verify/claims/unchecked.hpp"
#include "verify/runner/sweep/configured_claim.hpp"

namespace mbt::runner {

Evidence assemble(Audit& audit, std::size_t known_claims) {
  audit.unchecked = unchecked_in_paper();
  audit.misprints = misprints_in_paper();
  if (const std::size_t others = known_claims - audit.claims.size(); others > 0) {
    audit.unchecked.push_back({fmt::format("{} other claims that `claims` lists", others),
                               "This audit was asked for some claims only."});
  }
  return limit_reached() ? Evidence{} : gather_evidence(audit.claims, audit.effort);
}

}  // namespace mbt::runner
