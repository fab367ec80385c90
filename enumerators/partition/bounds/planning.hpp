// Plans for the groups of a schedule, by backward induction over the states of one group.
#pragma once

#include <vector>

#include "enumerators/partition/bounds/group.hpp"
#include "enumerators/partition/bounds/schedule.hpp"

namespace mbt::bounds {

struct SolvedAlone {
  /// The least loss at each price, and then the least cost of never giving up.
  std::vector<double> losses;
  /// In each stage it does what is best at that price.
  Plan plan;
};

/// There is a stage for each price, and a last one without.
SolvedAlone solve_alone(const Group& group, const std::vector<RoundedVariable>& variables,
                        const std::vector<double>& prices);

/// Gives groups the plans that would be best if the others kept theirs, where that lowers the cost.
/// Here doubles only guide: whatever they choose is a schedule, and its cost is bounded afterwards.
Schedule improved(Schedule schedule, const std::vector<Group>& groups,
                  const std::vector<RoundedVariable>& variables);

}  // namespace mbt::bounds
