// The claims about the tree surgery and the proof that uses it.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

namespace mbt {

std::vector<Claim> surgery_claims();

}  // namespace mbt
