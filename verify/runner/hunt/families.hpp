// Looks for a family on which the figure keeps getting worse, by scaling a bad instance.
#pragma once

#include "verify/growth.hpp"
#include "verify/runner/hunt/findings.hpp"
#include "verify/runner/sweep/time_box.hpp"

namespace mbt::runner {

struct FamilyStart {
  WorstCase record;
  /// Off for the user's own instance, in which a variable may matter only once it is scaled.
  bool tidy = true;
};

struct FamilyBudget {
  int most_variables;
  /// For all of the work. Without it, only a single check that is far too slow is cut short.
  std::optional<Seconds> time{};
};

/// Tidies `start`, tries scalings of it at m = 4, and follows the worst of them by doubling m.
/// Empty if none makes the figure worse. All that it decides goes into `findings`.
std::optional<ScaledFamily> find_family(const ConfiguredClaim& configured, const FamilyStart& start,
                                        const FamilyBudget& budget, Findings& findings);

}  // namespace mbt::runner
