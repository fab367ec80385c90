// Whittle's lower bound on the optimal cost, from the losses of each group alone, and the grid of
// prices on which it is taken. docs/bounds.md defines the bound and proves it for any grid.
#pragma once

#include <vector>

namespace mbt::bounds {

class WhittleBound {
 public:
  /// `prices` must increase. No loss has gone through more than `roundings` rounded operations.
  WhittleBound(std::vector<double> prices, double roundings);

  /// `losses` has the group's loss at each price, followed by its least cost of never giving up.
  /// `satisfied` is the chance that the group is satisfied.
  void add_group(const std::vector<double>& losses, double satisfied);

  /// The bound, up to rounding. It is a sum of products of the chances `satisfied` and of numbers
  /// that count as exact.
  double value() const;
  /// How many rounded operations value() adds to those that went into the chances.
  double roundings() const { return 6.0 * (groups_ + rises_.size()); }

  /// A new grid of at most `count` prices, which lie closest where the present grid costs the bound
  /// most.
  std::vector<double> finer_prices(int count) const;

 private:
  double width_of(std::size_t cell) const {
    return prices_[cell] - (cell > 0 ? prices_[cell - 1] : 0);
  }

  std::vector<double> prices_;
  double loss_roundings_;
  int groups_ = 0;
  double all_satisfied_ = 1;
  /// For each cell of the grid: the chance that no group yields a 0-certificate at its prices.
  std::vector<double> survivals_;
  /// The part of the bound that comes from each cell of the grid, and from the prices beyond the
  /// last.
  std::vector<double> rises_;
};

std::vector<double> geometric_prices(double lowest, double highest, int count);

}  // namespace mbt::bounds
