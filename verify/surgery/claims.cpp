#include "verify/surgery/claims.hpp"

namespace mbt {

std::vector<Claim> surgery_claims() { return {}; }

}  // namespace mbt
