// Every claim that the toolkit knows about the paper.
#pragma once

#include <string_view>
#include <vector>

#include "verify/results.hpp"

namespace mbt {

/// Statements first, then steps.
const std::vector<Claim>& paper_claims();

/// The paper's claims, then `own`. Throws InputError on one that the runner could not work with.
std::vector<Claim> paper_claims_and(std::vector<Claim> own);

/// Throws InputError, with a suggestion, if there is none of that id.
const Claim& find_claim(const std::vector<Claim>& claims, std::string_view id);

}  // namespace mbt
