// What the claim commands print for people. Each text ends with a line break, and holds no other
// control character, whatever the names in it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "verify/results.hpp"

namespace mbt {

/// For `mbt claims`.
std::string claims_text(const std::vector<Claim>& claims);

/// For `check`, `fuzz`, `search` and `replay`. It includes the counterexample and the finding.
std::string result_text(const ClaimResult& result);

/// The close of an audit. A terminal shows the end, so it runs from the claims and the findings to
/// the conclusion, the `report` to open if there is one, and last the table of the nine results.
std::string audit_text(const Audit& audit, std::string_view report = {});

}  // namespace mbt
