#include "verify/introduction/claims.hpp"

namespace mbt {

std::vector<Claim> introduction_claims() { return {}; }

}  // namespace mbt
