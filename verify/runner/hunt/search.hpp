// Hunts for the case with the worst figure, by many short climbs from random starts.
//
// It never looks at the claim's suite, so a record that it finds again is found independently. Each
// figure that it compares is the exact one that the check returns.
#pragma once

#include "verify/runner/sweep/run_claim.hpp"

namespace mbt {

struct SearchOptions {
  std::uint64_t seed = kDefaultSeed;
  /// If set, the search stays within the domain, and a seed always gives the same result. If not,
  /// it grows past the domain's sizes for as long as checks are quick, which depends on the
  /// machine.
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
  /// No instance is larger. With `climbs` it replaces the size of the claim's domain.
  std::optional<int> max_variables{};
};

/// Ends early at a violation. ClaimResult::worst is the best so far, whatever ended the search.
/// Throws InputError if the claim has no figure, or neither a domain nor a family.
ClaimResult search(const Claim& claim, const SearchOptions& options,
                   const CheckSettings& settings = {});

}  // namespace mbt
