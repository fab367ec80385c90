#include "verify/algorithm/claims.hpp"

namespace mbt {

std::vector<Claim> algorithm_claims() { return {}; }

}  // namespace mbt
