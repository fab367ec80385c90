// Adds to the verdicts of an audit everything else that its report shows.
#pragma once

#include "verify/runner/audit/evidence.hpp"

namespace mbt::runner {

/// Adds the evidence, and the list of what was not checked. That list counts the claims of
/// `known_claims` that the audit left out.
Evidence assemble(Audit& audit, const std::vector<Claim>& known_claims);

}  // namespace mbt::runner
