// What the families against a universal order share: at budget 2, the best of all strategies
// against the best pruning of that order.
#pragma once

#include <mbt/strategy.hpp>
#include <vector>

#include "verify/claims/section1/gap.hpp"

namespace mbt::paper {

inline constexpr const char* kBestChance = "q*(2)";
inline constexpr const char* kBestPruning = "the best pruning's chance at budget 2";

/// A mutant that, by Lemma 6, leaves no growing gap.
Mutant inside_out_instead();

/// Under that mutant, InsideOut takes the place of `order`.
Sides against_pruned_order(const Instance& instance, const std::vector<int>& order,
                           const CheckSettings& settings);

}  // namespace mbt::paper
