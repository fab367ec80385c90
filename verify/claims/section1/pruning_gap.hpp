// Helpers for the claims that pruning a fixed order can be far from optimal. Each compares, at the
// budget 2, the best chance of a 0-certificate with that of the order's best pruning.
#pragma once

#include <mbt/strategy.hpp>
#include <vector>

#include "verify/claims/section1/gap.hpp"

namespace mbt::paper {

inline constexpr const char* kBestChance = "q*(2)";
inline constexpr const char* kBestPruning = "the best pruning's chance at budget 2";

/// Returns the mutant that prunes InsideOut instead. By Lemma 6 its gap cannot grow.
Mutant inside_out_instead();

/// Returns both chances at the budget 2. Under the mutant above, InsideOut replaces `order`.
Sides against_pruned_order(const Instance& instance, const std::vector<int>& order,
                           const CheckSettings& settings);

}  // namespace mbt::paper
