// Every claim that the toolkit knows about the paper.
#pragma once

#include <string_view>
#include <vector>

#include "verify/results.hpp"

namespace mbt {

/// Returns the claims about statements first, and then those about steps of proofs.
const std::vector<Claim>& paper_claims();

/// Returns the paper's claims followed by `own`. Throws InputError if a claim is malformed, for
/// example if it has no check or repeats an id.
std::vector<Claim> paper_claims_and(std::vector<Claim> own);

/// Throws InputError, and suggests a similar id, if no claim has this one.
const Claim& find_claim(const std::vector<Claim>& claims, std::string_view id);

}  // namespace mbt
