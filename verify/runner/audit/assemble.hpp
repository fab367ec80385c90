// From the verdicts of an audit to all that its report shows.
#pragma once

#include "verify/runner/audit/evidence.hpp"

namespace mbt::runner {

/// Adds the evidence and what was not checked. The audit chose among `known_claims`.
Evidence assemble(Audit& audit, const std::vector<Claim>& known_claims);

}  // namespace mbt::runner
