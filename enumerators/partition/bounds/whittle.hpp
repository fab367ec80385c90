// Whittle's lower bound on the optimal cost, from the losses of the groups alone, and the grid of
// prices on which it is taken. docs/performance.md proves the bound for any grid.
#pragma once

#include <vector>

namespace mbt::bounds {

class WhittleBound {
 public:
  /// `prices` increase. `roundings` is the most that went into any loss.
  WhittleBound(std::vector<double> prices, double roundings);

  /// `losses` has one for each price, and then the least cost of never giving up.
  void add_group(const std::vector<double>& losses, double satisfied);

  /// A sum of products of the chances `satisfied` and of exact numbers.
  double value() const;
  /// How many roundings value() adds to those of the chances.
  double roundings() const { return 6.0 * (groups_ + rises_.size()); }

  /// A grid of `count` prices or fewer, closest together where this one loses most.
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
  /// How much the bound rises across each cell, and beyond the last.
  std::vector<double> rises_;
};

std::vector<double> geometric_prices(double lowest, double highest, int count);

}  // namespace mbt::bounds
