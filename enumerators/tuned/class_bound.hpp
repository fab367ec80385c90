// A lower bound on the loss of a joint state, from the losses of its classes alone.
//
// The slope of a class's loss in the price, plus the chance that the class is satisfied, is the
// chance that it ends without a 0-certificate at that price. Multiplying these chances over the
// classes and integrating over the price gives Whittle's bound for bandit superprocesses. It is
// seldom more than a fraction of a percent short. docs/performance.md proves it.
#pragma once

#include <vector>

#include "enumerators/tuned/class_losses.hpp"

namespace mbt::tuned {

/// With lower bounds on the losses that it leads to.
struct BoundedMove : JointMove {
  double on_zero;
  double on_one;
  /// With the cost of the test.
  double total;
};

class ClassBound {
 public:
  ClassBound(const Model& model, const ClassLosses& losses);

  /// The moves of an open state, the lowest total first.
  std::vector<BoundedMove> bounded_moves(const JointState& state);

 private:
  /// What some classes contribute together to a block of cells. A cell of the grid runs from one
  /// price to the next, the first from 0.
  struct Share {
    /// The chance that none of them yields a 0-certificate at these prices.
    Lanes survival;
    /// How much the bound rises across the cell.
    Lanes rise;

    /// With other classes. `satisfied` is the chance that all of these are.
    Share with(double satisfied, const Share& other) const {
      return {each_lane([&](auto i) { return survival[i] * other.survival[i]; }),
              each_lane(
                  [&](auto i) { return rise[i] * other.survival[i] + satisfied * other.rise[i]; })};
    }
  };

  double one_chance(StateId state) const;
  Share share_of(StateId state, std::size_t block) const;
  MBT_VECTORISED void add_moves(const JointState& state, std::vector<BoundedMove>& moves);
  void share_out(const JointState& state);
  double weigh(std::size_t slot, double satisfied_before);
  double bound_at(StateId next, double of_others) const;

  const Model& model_;
  const ClassLosses& losses_;
  /// 0 for a cell that is empty or endless.
  std::vector<Lanes> inverse_widths_;
  /// Taken off each bound, so that it holds in spite of rounding.
  double allowance_;

  // Scratch, for the slot whose moves are being bounded.
  /// For every slot, block by block: of the classes after it.
  std::vector<Share> after_;
  std::vector<Share> before_;
  /// With the other classes fixed, the bound is this linear form in the losses of the slot.
  std::vector<Lanes> weights_;
};

}  // namespace mbt::tuned
