// The one list of the claims about the paper.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

namespace mbt::paper {

/// In the order of the paper's results.
std::vector<Claim> list_claims();

}  // namespace mbt::paper
