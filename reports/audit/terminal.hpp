// What the claim commands print for people. Each text ends with a line break, and holds no other
// control character, whatever the names in it.
#pragma once

#include <string>
#include <vector>

#include "verify/results.hpp"

namespace mbt {

/// For `mbt claims`.
std::string claims_text(const std::vector<Claim>& claims);

/// For `check`, `fuzz`, `search` and `replay`. It includes the counterexample and the finding.
std::string result_text(const ClaimResult& result);

/// The close of an audit: the table of verdicts, the findings and the conclusion.
std::string audit_text(const Audit& audit);

}  // namespace mbt
