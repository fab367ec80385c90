// The search by size asks whether a figure is bounded. It finds the worst figure for each number of
// variables, by climbs that keep that number fixed, and then looks for a family on which the figure
// grows.
#pragma once

#include "verify/growth.hpp"
#include "verify/runner/hunt/cases_seen.hpp"
#include "verify/runner/hunt/search.hpp"
#include "verify/runner/sweep/time_box.hpp"

namespace mbt::runner {

struct SearchResult {
  CasesSeen seen;
  std::size_t climbs = 0;
  /// The message of the limit that ended the search, unless that was the search's own time.
  std::optional<std::string> limit{};
  std::optional<Growth> growth{};
};

SearchResult search_by_size(const ConfiguredClaim& configured, const SearchOptions& options,
                            Seconds time);

/// The search for a claim that has a family and no domain. It decides every member, the least
/// first.
SearchResult search_members(const ConfiguredClaim& configured, const SearchOptions& options,
                            Seconds time);

}  // namespace mbt::runner
