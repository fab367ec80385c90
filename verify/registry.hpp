// Every claim that the toolkit knows about the paper, and what it leaves unchecked.
#pragma once

#include <string_view>
#include <vector>

#include "verify/results.hpp"

namespace mbt {

/// Statements first, then steps.
const std::vector<Claim>& paper_claims();

/// Throws InputError, with a suggestion, if there is none of that id.
const Claim& find_claim(const std::vector<Claim>& claims, std::string_view id);

}  // namespace mbt
