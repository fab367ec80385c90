// A lower bound on an expectation from samples, which may be read after any number of them.
//
// The method is to bet against the bound (Waudby-Smith and Ramdas, "Estimating means of bounded
// random variables by betting"). Before a sample X is drawn, the earlier samples fix a guess m and
// a stake s >= 0 so small that 1 + s (X - m) is surely positive. If E X <= mu, then
// E [1 + s (X - m)] <= exp(s (mu - m)). So the product of the factors
// (1 + s (X - m)) / exp(s (mu - m)) is a non-negative supermartingale that starts at 1, and by
// Ville's inequality the chance that it ever reaches 1 / delta is at most delta. Solved for mu:
//
//     mu > (sum of [log(1 + s (X - m)) + s m] - log(1 / delta)) / (sum of s).
//
// This holds at all times at once, so a time limit may stop the sampling anywhere. It uses no
// normal approximation. Poor guesses and stakes only make the bound weaker.
#pragma once

#include <cstdint>
#include <limits>
#include <span>

namespace mbt::bounds {

class MeanFromBelow {
 public:
  explicit MeanFromBelow(double failure_probability);

  /// No sample can be below `least`, and `planned` is about how many there will be in the end.
  /// Neither may depend on `batch`. The first batch only serves to choose the bets on later ones.
  void add(std::span<const double> batch, double least, double planned);

  /// The expectation is at least this, except with the failure probability.
  double bound() const { return bound_; }
  std::uint64_t samples() const { return samples_; }

 private:
  /// log(1 / delta).
  double surprise_;
  double bound_ = -std::numeric_limits<double>::infinity();

  std::uint64_t samples_ = 0;
  double mean_ = 0;
  double squared_deviations_ = 0;

  /// The two sums of the formula.
  double winnings_ = 0;
  double stakes_ = 0;
};

}  // namespace mbt::bounds
