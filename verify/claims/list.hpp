// The one list of the claims about the paper.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

namespace mbt::paper {

/// Returns the claims in the order of the paper's results.
std::vector<Claim> list_claims();

}  // namespace mbt::paper
