// One climb of a search is hill climbing on the claim's figure. It makes random small changes to an
// instance, keeps those that make the figure worse, and ends when none has done so for a while.
#pragma once

#include "verify/generate/neighbour.hpp"
#include "verify/runner/hunt/cases_seen.hpp"
#include "verify/runner/sweep/time_box.hpp"

namespace mbt::runner {

struct ClimbPlan {
  /// The shape and the sizes of the instances that the climb may visit.
  Domain room;
  std::uint64_t seed;
  /// The number of this climb. Together with the seed, it fixes the climb's random choices.
  std::uint64_t index;
  /// The climb starts at the worst of these instances, or of some random ones if there are none.
  std::vector<Instance> starts{};
  Sizing sizing = Sizing::UpToMost;
  /// Whether instances may grow larger than `room` allows, for as long as checks are quick. That
  /// makes the result depend on the clock.
  bool may_outgrow = false;
  bool stop_at_violation = true;
  int most_steps = 1500;
};

struct ClimbResult {
  CasesSeen seen;
  /// The message of the limit that ended the climb, if one did.
  std::optional<std::string> limit{};
  /// How long the check took on the instance at which the climb ended.
  Seconds check_time{};
};

ClimbResult climb(const ConfiguredClaim& configured, const ClimbPlan& plan, TimeBox& box);

/// The domain with `most` as its largest number of variables. For general matroids, the bound on
/// states is raised so that this size is allowed.
Domain with_max_variables(Domain domain, int most);

/// A search grows past the sizes of a domain while a check takes less than this.
inline constexpr Seconds kQuickCheck{0.02};

}  // namespace mbt::runner
