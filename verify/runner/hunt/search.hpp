// Hunts for the case with the worst figure, by many short climbs from random starts.
//
// It never looks at the claim's suite, so a record that it finds again is found independently. Each
// figure that it compares is the exact one that the check returns.
#pragma once

#include "verify/runner/sweep/run_claim.hpp"

namespace mbt {

struct SearchOptions {
  std::uint64_t seed = kDefaultSeed;
  /// If set, the climbs stay within the domain, and a seed always gives the same result. If not,
  /// they grow past its sizes while checks are quick, which depends on the machine. A search by
  /// size does this many for each size.
  std::optional<std::uint64_t> climbs{};
  /// Running out of it is a normal end. If neither this nor `climbs` is set, a minute.
  std::optional<std::chrono::duration<double>> time{};
  /// Every climb starts here instead of at random.
  std::optional<Instance> from{};
  /// Go on past a violation, to the worst figure that there is.
  bool keep_going = false;
  /// Keep the worst case of each size and look for a family, for ClaimResult::growth. It implies
  /// `keep_going`.
  bool by_size = false;
  /// The size that climbs may reach, in place of the domain's. Only scaled families are larger.
  std::optional<int> max_variables{};
};

/// ClaimResult::worst is the worst so far, whatever ended the search. With a figure the result is
/// never vacuous, so the claim needs no bound. Throws InputError if the claim has no figure, or
/// neither a domain nor a family.
ClaimResult search(const Claim& claim, const SearchOptions& options,
                   const CheckSettings& settings = {});

}  // namespace mbt
