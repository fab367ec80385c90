// Proved bounds for a partition matroid of any size, in rounds of growing effort.
//
// A round solves each group of classes alone, at every price of a grid (docs/bounds.md defines
// prices and losses). Those losses give Whittle's lower bound (whittle.hpp). The strategies behind
// them give a schedule (schedule.hpp), whose cost is the upper bound. Both bounds hold for any
// grid, any groups and any costs that were only lowered, so each round is valid by itself. A later
// round has a finer grid, lowers costs less and puts more classes into one group.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "enumerators/common/answer.hpp"
#include "enumerators/partition/bounds/group.hpp"
#include "enumerators/partition/bounds/schedule.hpp"
#include "enumerators/partition/bounds/whittle.hpp"

namespace mbt::bounds {

/// How much work one round may take.
struct RoundSize {
  /// The number of moves in the graphs of all groups together.
  double moves;
  int stages;
};

class PartitionBounds {
 public:
  /// Some class must have k > 0.
  explicit PartitionBounds(std::shared_ptr<const Instance> instance);

  /// The first bounds, from the classical rule for each class. They are quick at any size.
  Answer depth_first() const;

  /// Runs one round. Empty if even the smallest graphs of the classes are far too large for it.
  std::optional<Answer> round(const RoundSize& work);

 private:
  struct Class {
    KOfNRule rule;
    ClassFigures<double> figures;
    /// The stage at which the last schedule starts on this class, and its share of that schedule's
    /// cost.
    int start = 0;
    double share = 1;
  };

  double loss_roundings() const { return 16.0 * instance_->size(); }
  std::vector<ClassGroup> single_groups(const RoundSize& work,
                                        std::vector<RoundedVariable>& lowered) const;
  std::vector<std::size_t> group_sizes(const std::vector<ClassGroup>& singles,
                                       const RoundSize& work) const;
  std::vector<double> first_prices(int count) const;
  void learn_from(const Schedule& schedule, const std::vector<std::size_t>& sizes);

  std::shared_ptr<const Instance> instance_;
  ScaledInstance scale_;
  std::vector<Class> classes_;
  /// The lower bound of the last round, which shows where the next grid should be finest.
  std::optional<WhittleBound> last_bound_;
};

}  // namespace mbt::bounds
