// Bounds for a partition matroid, in rounds of growing effort.
//
// A round solves each group of classes alone on a grid of prices. Those losses give the lower
// bound, and the strategies behind them a schedule, whose cost is the upper one. A later round has
// a finer grid, lowers fewer costs and puts more classes into one group.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "enumerators/common/answer.hpp"
#include "enumerators/partition/bounds/group.hpp"
#include "enumerators/partition/bounds/schedule.hpp"
#include "enumerators/partition/bounds/whittle.hpp"

namespace mbt::bounds {

/// The size of a round.
struct Work {
  /// Of all groups together.
  double moves;
  int stages;
};

class PartitionBounds {
 public:
  /// Some class has k > 0.
  explicit PartitionBounds(std::shared_ptr<const Instance> instance);

  /// From the classical rule for each class, at any size.
  Answer depth_first() const;

  /// Empty if even the smallest graphs of the classes are far beyond `work`.
  std::optional<Answer> round(const Work& work);

 private:
  struct Class {
    KOfNRule rule;
    ClassFigures<double> figures;
    /// In the last schedule: when its group starts, and its part of the cost.
    int start = 0;
    double share = 1;
  };

  double loss_roundings() const { return 16.0 * instance_->size(); }
  std::vector<Group> single_groups(const Work& work, std::vector<RoundedVariable>& lowered) const;
  std::vector<std::size_t> group_sizes(const std::vector<Group>& singles, const Work& work) const;
  std::vector<double> first_prices(int count) const;
  void learn_from(const Schedule& schedule, const std::vector<std::size_t>& sizes);

  std::shared_ptr<const Instance> instance_;
  ScaledInstance scale_;
  std::vector<Class> classes_;
  /// The bound of the last round, which places the next grid.
  std::optional<WhittleBound> last_bound_;
};

}  // namespace mbt::bounds
