// Plans for the groups of a schedule, by backward induction over the states of one group.
//
// The first plan of a group does in each stage what is best for the group alone at that stage's
// price. Each plan is then replaced by its best response: the plan that makes the schedule cheapest
// while the other groups keep theirs. Any plans make a valid schedule, so no bound depends on these
// choices being right.
#pragma once

#include <vector>

#include "enumerators/partition/bounds/group.hpp"
#include "enumerators/partition/bounds/schedule.hpp"

namespace mbt::bounds {

struct SolvedAlone {
  /// The least loss at each price, followed by the least cost of deciding the group without giving
  /// up.
  std::vector<double> losses;
  /// In each stage, this plan does what is best at the price of that stage.
  Plan plan;
};

/// The plan has a stage for each price, and a last stage in which it never gives up.
SolvedAlone solve_alone(const ClassGroup& group, const std::vector<RoundedVariable>& variables,
                        const std::vector<double>& prices);

/// Replaces plans by their best responses wherever that lowers the cost of the schedule.
Schedule improved(Schedule schedule, const std::vector<ClassGroup>& groups,
                  const std::vector<RoundedVariable>& variables);

}  // namespace mbt::bounds
