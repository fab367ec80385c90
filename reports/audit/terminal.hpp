// What the claim commands print for people. Each text ends with a line break, and holds no other
// control character, whatever the names in it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "verify/results.hpp"

namespace mbt {

/// The list that `mbt claims` prints.
std::string claims_text(const std::vector<Claim>& claims);

/// What `check`, `fuzz`, `search` and `replay` print, with any counterexample and finding.
std::string result_text(const ClaimResult& result);

/// What an audit prints when it ends. A terminal shows the last lines, so the most important come
/// last: the claims, the findings, the conclusion, the path of the `report`, and the nine results.
std::string audit_text(const Audit& audit, std::string_view report = {});

}  // namespace mbt
