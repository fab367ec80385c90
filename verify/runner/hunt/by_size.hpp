// The search by size: climbs that each keep one number of variables, and then a hunt for a family.
#pragma once

#include "verify/growth.hpp"
#include "verify/runner/hunt/findings.hpp"
#include "verify/runner/hunt/search.hpp"
#include "verify/runner/sweep/time_box.hpp"

namespace mbt::runner {

struct Searched {
  Findings findings;
  std::size_t climbs = 0;
  /// The message of a limit that ended it, other than its own time.
  std::optional<std::string> limit{};
  std::optional<Growth> growth{};
};

Searched search_by_size(const ConfiguredClaim& configured, const SearchOptions& options,
                        Seconds time);

/// For a claim that has a family and no domain: every member, the least first.
Searched search_members(const ConfiguredClaim& configured, const SearchOptions& options,
                        Seconds time);

}  // namespace mbt::runner
