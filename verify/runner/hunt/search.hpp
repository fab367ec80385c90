// Looks for the case with the worst figure, by many short climbs (see climb.hpp) from random
// starts.
//
// The search never looks at the claim's suite, so if it finds the suite's worst figure, it has done
// so independently. Every figure that it compares is the exact one that the check returns.
#pragma once

#include "verify/runner/sweep/run_claim.hpp"

namespace mbt {

struct SearchOptions {
  std::uint64_t seed = kDefaultSeed;
  /// The number of climbs; a search by size makes this many for each size. If it is set, instances
  /// stay within the domain, and a seed always gives the same result. If not, instances grow past
  /// the domain's sizes while checks are quick, which depends on the machine.
  std::optional<std::uint64_t> climbs{};
  /// How long to search. If neither this nor `climbs` is set, the search takes a minute.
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

/// ClaimResult::worst is the worst case found, whatever ended the search. Once a figure is found
/// the verdict is never `vacuous`, so the claim needs no bound. Throws InputError if the claim has
/// no figure, or has neither a domain nor a family.
ClaimResult search(const Claim& claim, const SearchOptions& options,
                   const CheckSettings& settings = {});

}  // namespace mbt
