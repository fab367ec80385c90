#include "verify/registry.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "verify/algorithm/claims.hpp"
#include "verify/greedy/claims.hpp"
#include "verify/introduction/claims.hpp"
#include "verify/surgery/claims.hpp"

namespace mbt {

const std::vector<Claim>& paper_claims() {
  static const std::vector<Claim> claims = [] {
    std::vector<Claim> all;
    for (const auto list : {greedy_claims, algorithm_claims, surgery_claims, introduction_claims}) {
      std::ranges::move(list(), std::back_inserter(all));
    }
    std::ranges::stable_sort(all, {}, &Claim::kind);
    return all;
  }();
  return claims;
}

const Claim& find_claim(const std::vector<Claim>& claims, std::string_view id) {
  const auto found = std::ranges::find(claims, id, &Claim::id);
  if (found != claims.end()) return *found;
  throw InputError(fmt::format("there is no claim '{}'; `mbt claims` lists them", id));
}

}  // namespace mbt
