// Claims and results as JSON; docs/reports.md lists the keys. Each function returns a whole
// document, with `format` and `claims`. No time appears inside `claims`, so runs can be compared.
#pragma once

#include <vector>

#include "src/io/json.hpp"
#include "verify/results.hpp"

namespace mbt {

/// For `mbt claims`.
Json claims_json(const std::vector<Claim>& claims);

/// For `check`, `fuzz`, `search` and `replay`.
Json results_json(const std::vector<ClaimResult>& results);

Json audit_json(const Audit& audit);

}  // namespace mbt
