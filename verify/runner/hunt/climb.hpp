// One climb of a search: from a start to ever worse neighbours, until none comes for a while.
#pragma once

#include "verify/generate/neighbour.hpp"
#include "verify/runner/hunt/findings.hpp"
#include "verify/runner/sweep/time_box.hpp"

namespace mbt::runner {

struct ClimbPlan {
  Domain room;
  std::uint64_t seed;
  /// Tells the climbs of one seed apart.
  std::uint64_t index;
  /// If there are none, it starts at the worst of some random instances.
  std::vector<Instance> starts{};
  Sizing sizing = Sizing::UpToMost;
  /// Whether to outgrow `room` while checks are quick, which makes the result depend on the clock.
  bool may_outgrow = false;
  bool stop_at_violation = true;
  int most_steps = 1500;
};

struct Climbed {
  Findings findings;
  /// The message of the limit that ended it, if one did.
  std::optional<std::string> limit{};
  /// What the check took where the climb ended.
  Seconds check_time{};
};

Climbed climb(const ConfiguredClaim& configured, const ClimbPlan& plan, TimeBox& box);

/// The domain with another most for the variables. A general matroid of that size then fits.
Domain with_max_variables(Domain domain, int most);

/// A search grows past the sizes of a domain while a check takes less than this.
inline constexpr Seconds kQuickCheck{0.02};

}  // namespace mbt::runner
