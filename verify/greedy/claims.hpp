// The claims about OPT1: Lemma 3, the steps of its pseudocode and proof, and the closing remark on
// test costs.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

namespace mbt {

std::vector<Claim> greedy_claims();

namespace greedy {

Claim opt1_optimal();
Claim opt1_all_probabilities();
Claim opt1_pseudocode();
Claim opt1_answer();
Claim opt1_pseudocode_repaired();
Claim induced_matroid();
Claim induced_matroid_repaired();
Claim opt1_interchange();
Claim cost_ratio_order();
Claim cost_ratio_order_repaired();

}  // namespace greedy
}  // namespace mbt
