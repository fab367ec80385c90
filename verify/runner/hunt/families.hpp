// Looks for a family of instances on which the figure keeps getting worse. A family is given by a
// pattern (see scaling.hpp). Candidate patterns are first probed at m = 4, and the most promising
// are then followed by doubling m. Every instance that is tried on the way goes into `seen`.
#pragma once

#include <functional>

#include "verify/growth.hpp"
#include "verify/runner/hunt/cases_seen.hpp"
#include "verify/runner/sweep/time_box.hpp"

namespace mbt::runner {

struct FamilyStart {
  WorstCase record;
  /// Whether to simplify the record before scaling it. The user's own instance is left as it is,
  /// since one of its variables may matter only once the instance is scaled.
  bool tidy = true;
};

struct FamilyBudget {
  int most_variables;
  /// Whether a check that is too slow is stopped by a count of its steps, so that the search gives
  /// the same result on every machine. Otherwise the clock stops it.
  bool repeatable;
  /// The time for all of the work, if it is limited.
  std::optional<Seconds> time{};
};

/// Is shown each family that was followed, and returns true to end the search.
using FamilyListener = std::function<bool(const ScaledFamily&)>;

/// Tries patterns whose first member is the record, and follows the worst of them.
void scale_record(const ConfiguredClaim& configured, const FamilyStart& start,
                  const FamilyBudget& budget, CasesSeen& seen, const FamilyListener& listener);

/// Tries the patterns of two_blocks.hpp, and follows the few whose figure rises most.
void scale_two_blocks(const ConfiguredClaim& configured, const FamilyBudget& budget,
                      CasesSeen& seen, const FamilyListener& listener);

}  // namespace mbt::runner
