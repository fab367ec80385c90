// The classical results and the gaps that the paper's introduction states.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

namespace mbt {

std::vector<Claim> introduction_claims();

}  // namespace mbt
