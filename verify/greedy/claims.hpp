// The claims about the paper's greedy procedures.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

namespace mbt {

std::vector<Claim> greedy_claims();

}  // namespace mbt
