// A strategy prepared for pruning, for the plain and the tuned algorithm alike. It is unfolded into
// situations (src/core/unfolding.hpp), which are numbered with parents before children. A situation
// has utility if it holds a certificate of the kind that the pruning seeks.
#pragma once

#include <mbt/algorithms.hpp>

#include "src/core/unfolding.hpp"

namespace mbt {

/// A pruning: the probability of giving up in each situation. Those left out never give up.
using Stops = std::map<int, Rational>;

/// Refers to the instance and the strategy, which must outlive it.
class Prunable {
 public:
  Prunable(const Instance& instance, const Strategy& strategy, const PruningSettings& settings);

  int size() const { return static_cast<int>(situations_.size()); }
  const Situation& operator[](int i) const { return situations_[i]; }
  bool is_leaf(int i) const { return situations_[i].node == Strategy::kStop; }
  const Rational& probability_of_one(int i) const;
  /// The cost of the test in situation `i`, or 0 if it tosses a coin.
  const Rational& cost(int i) const;
  bool has_utility(int i) const;
  bool may_stop(int i) const;
  /// Which of two situations is pruned first if they have the same utility per cost.
  bool pruned_before(int left, int right) const;

  /// Which situations have a positive probability if a run gives up wherever `stops` is true.
  std::vector<bool> reached(const std::function<bool(int)>& stops) const;
  /// The pruning as a strategy. It also gives up in situations of probability 0, so that the plain
  /// and the tuned algorithm return the same graph.
  Strategy pruned(const Stops& stops) const;

 private:
  const Instance& instance_;
  const Strategy& strategy_;
  PruningSettings settings_;
  std::vector<Situation> situations_;
};

}  // namespace mbt
