// The results that we add to the paper's. The reports show them apart, and they count neither for
// the paper nor against it.
#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace mbt {

struct OwnResult {
  std::string_view name;
  /// Only what the result's formal claims prove, since the table calls this sentence proved. Text
  /// between dollar signs is a formula; see reports/formulas.hpp.
  std::string_view statement;
  /// What the result's status does not cover. It is empty if the status covers everything.
  std::string_view not_covered;
  /// The ids of the formal claims that prove the result, and of those that test it on instances.
  std::vector<std::string_view> claims;
};

std::span<const OwnResult> own_results();

/// The own result that the claim with this id belongs to, or null if it belongs to none.
const OwnResult* own_result_of(std::string_view claim);

}  // namespace mbt
