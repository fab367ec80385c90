#include "verify/greedy/claims.hpp"

namespace mbt {

std::vector<Claim> greedy_claims() { return {}; }

}  // namespace mbt
