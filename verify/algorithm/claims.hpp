// The claims about ALG and its subroutines.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

namespace mbt {

std::vector<Claim> algorithm_claims();

}  // namespace mbt
