#include "verify/claims/own_results.hpp"

#include <algorithm>

namespace mbt {

std::span<const OwnResult> own_results() {
  static const std::vector<OwnResult> kOwn{
      {.name = "Factor four",
       .statement = "Lemma 6 holds with 4 in place of 6, and with nothing less. With the smaller "
                    "budget, the paper's algorithm is within 48 times the best strategy.",
       .not_covered = "",
       .claims = {"formal-lemma-6-tight", "formal-ratio-48", "inside-out-4b", "shift-in-rounds",
                  "surgery-in-rounds", "steepest-ascent-share"}},
      {.name = "Arbitrary costs",
       .statement = "On partition matroids with any test costs, our strategy least-price can be "
                    "set to cost at most "
                    "17 times the best, or $5 + ε$ times, from tables of polynomial size. With a "
                    "larger table of lists it is within 9.",
       .not_covered = "The running times, the bound for one merged order and the remark on "
                      "hardness are proved on paper only.",
       .claims = {"formal-any-costs", "formal-least-price", "formal-attempts-lists",
                  "formal-attempts-blocks", "least-price-ratio", "least-price-greedy",
                  "least-price-attempts", "attempts-lists", "attempts-blocks", "attempts-merged"}}};
  return kOwn;
}

const OwnResult* own_result_of(std::string_view claim) {
  for (const OwnResult& own : own_results()) {
    if (std::ranges::count(own.claims, claim) > 0) return &own;
  }
  return nullptr;
}

}  // namespace mbt
