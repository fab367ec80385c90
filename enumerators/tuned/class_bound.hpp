// A lower bound on the loss of a joint state, from its classes taken one at a time.
//
// Each class is first solved alone, for a grid of prices m: it may give up at any time, and then
// loses m if the class has a 0-certificate. The slope of that loss in m, plus the chance that the
// class is satisfied, is the chance that the class ends without a 0-certificate at that price.
// Multiplying these chances over the classes and integrating over m gives Whittle's bound for
// bandit superprocesses. It would be exact if each class had one order of tests that is best at
// all prices, and is seldom more than a fraction of a percent short. docs/performance.md proves it.
#pragma once

#include <memory>
#include <vector>

#include "enumerators/tuned/lanes.hpp"
#include "enumerators/tuned/model.hpp"

namespace mbt::tuned {

/// A move of the class in `slot` of a joint state, with lower bounds on what it leads to.
struct BoundedMove {
  std::size_t slot;
  Move move;
  double on_zero;
  double on_one;
  /// With the cost of the test.
  double total;
};

class ClassBound {
 public:
  /// Giving up costs `price` if f is 0. At kInfinity it is not allowed, even if f is surely 1.
  ClassBound(const Model& model, double price);

  /// For the check that precedes the model.
  static double bytes_per_class_state(const Census& census);

  /// All moves of an open state, the lowest total first. Of equal classes, only the first moves.
  std::vector<BoundedMove> bounded_moves(const JointState& state);

  /// The most joint states in which the classes, each played alone, give up at one price. A search
  /// visits some multiple of this.
  double states_at_one_price() const;

 private:
  /// What several classes contribute together in each cell of the grid.
  struct Share {
    /// The chance that all are satisfied.
    double one_chance;
    /// The chance that none yields a 0-certificate at these prices.
    Lanes survival;
    /// How much the bound rises across the cell.
    Lanes rise;
  };

  /// Eight consecutive prices, each the upper end of a cell.
  struct Block {
    Lanes prices;
    /// 0 for a cell that is empty or endless.
    Lanes inverse_widths;
    /// Indexed by class state.
    std::unique_ptr<Lanes[]> losses;
  };

  void choose_prices(double price);
  MBT_VECTORISED void solve_classes(Block& block) const;
  MBT_VECTORISED void share_out(const JointState& state);
  MBT_VECTORISED void add_moves(const JointState& state, std::size_t slot,
                                std::vector<BoundedMove>& moves);
  double places_to_give_up(StateId root, const Block& block, std::size_t lane) const;

  const Model& model_;
  std::vector<Block> blocks_;
  /// Taken off each bound, so that it holds in spite of rounding.
  double allowance_;
  /// Scratch, by slot and then block: of the class itself, of those before it, of those after it.
  std::vector<Share> own_, before_, after_;
  std::vector<Lanes> weights_;
};

}  // namespace mbt::tuned
