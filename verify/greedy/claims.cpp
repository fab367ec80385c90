#include "verify/greedy/claims.hpp"

namespace mbt {

std::vector<Claim> greedy_claims() {
  return {
      greedy::opt1_optimal(),
      greedy::opt1_all_probabilities(),
      greedy::opt1_pseudocode(),
      greedy::opt1_answer(),
      greedy::opt1_pseudocode_repaired(),
      greedy::induced_matroid(),
      greedy::induced_matroid_repaired(),
      greedy::opt1_interchange(),
      greedy::cost_ratio_order(),
      greedy::cost_ratio_order_repaired(),
  };
}

}  // namespace mbt
