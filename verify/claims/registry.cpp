#include "verify/claims/registry.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <iterator>

#include "src/io/text.hpp"
#include "verify/claims/list.hpp"

namespace mbt {
namespace {

/// An id becomes part of file names and command lines.
bool is_well_formed(const std::string& id) {
  const auto allowed = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '-' || letter == '.' || letter == '_';
  };
  return !id.empty() && id.front() != '-' && id.front() != '.' && std::ranges::all_of(id, allowed);
}

std::string fault_of(const Claim& claim, const std::vector<Claim>& all) {
  if (!is_well_formed(claim.id)) return "needs an id of letters, digits, '-', '.' and '_'";
  if (std::ranges::count(all, claim.id, &Claim::id) > 1) return "is defined twice";
  if (!claim.check) return "has no check";
  if (!claim.suite && !claim.domain && !claim.family) return "needs a suite, a domain or a family";
  if (claim.family && (claim.family->least > claim.family->most || !claim.family->member)) {
    return "has a family without members";
  }
  for (const Mutant& mutant : claim.mutants) {
    if (mutant.name.empty() || std::ranges::count(claim.mutants, mutant.name, &Mutant::name) > 1) {
      return "needs a name of its own for each mutant";
    }
  }
  return "";
}

}  // namespace

const std::vector<Claim>& paper_claims() {
  static const std::vector<Claim> claims = [] {
    std::vector<Claim> all = paper::list_claims();
    std::ranges::stable_sort(all, {}, &Claim::kind);
    return all;
  }();
  return claims;
}

std::vector<Claim> paper_claims_and(std::vector<Claim> own) {
  std::vector<Claim> all = paper_claims();
  std::ranges::move(own, std::back_inserter(all));
  for (const Claim& claim : all) {
    if (const std::string fault = fault_of(claim, all); !fault.empty()) {
      throw InputError(fmt::format("the claim {} {}", in_quotes(claim.id), fault));
    }
  }
  return all;
}

const Claim& find_claim(const std::vector<Claim>& claims, std::string_view id) {
  const auto found = std::ranges::find(claims, id, &Claim::id);
  if (found != claims.end()) return *found;
  std::vector<std::string> ids;
  ids.reserve(claims.size());
  for (const Claim& claim : claims) ids.push_back(claim.id);
  throw InputError(fmt::format("unknown claim {}.{} `claims` lists them all.", in_quotes(id),
                               did_you_mean(id, ids)));
}

}  // namespace mbt
