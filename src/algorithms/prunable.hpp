// A strategy as both pruning algorithms see it: situations, utilities and where it may stop.
#pragma once

#include <mbt/algorithms.hpp>

#include "src/core/unfolding.hpp"

namespace mbt {

/// The chance of stopping in each situation that has one.
using Stops = std::map<int, Rational>;

/// Refers to the instance and the strategy, which must outlive it.
class Prunable {
 public:
  Prunable(const Instance& instance, const Strategy& strategy, const PruningSettings& settings);

  int size() const { return static_cast<int>(situations_.size()); }
  const Situation& operator[](int i) const { return situations_[i]; }
  bool is_leaf(int i) const { return situations_[i].node == Strategy::kStop; }
  const Rational& probability_of_one(int i) const;
  /// 0 for a coin.
  const Rational& cost(int i) const;
  bool has_utility(int i) const;
  bool may_stop(int i) const;
  /// The tie rule among situations of equal density.
  bool pruned_before(int left, int right) const;

  /// Which situations have a positive probability, if all that `stops` accepts end the run.
  std::vector<bool> reached(const std::function<bool(int)>& stops) const;
  /// Cuts what has probability 0 as well, so that the result does not depend on how it was found.
  Strategy pruned(const Stops& stops) const;

 private:
  const Instance& instance_;
  const Strategy& strategy_;
  PruningSettings settings_;
  std::vector<Situation> situations_;
};

}  // namespace mbt
