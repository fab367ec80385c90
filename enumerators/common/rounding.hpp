// How far the doubles of the tuned solvers can be from the truth: see docs/performance.md.
//
// Costs are divided by the largest one. A loss is then built from non-negative numbers by sums,
// products and minima alone, so its relative error grows by a few roundings for each test on a
// path. Underflow adds an absolute error, which stays negligible as long as prices stay in range.
#pragma once

#include <limits>

#include "src/core/assertion.hpp"

namespace mbt::tuned {

static_assert(std::numeric_limits<double>::is_iec559, "the error bounds are those of IEEE 754");

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// A positive probability is never rounded below this, so that 0 always means impossible.
inline constexpr double kLeastChance = 1e-300;

/// Doubles discard nothing at prices outside this range.
inline constexpr double kLeastPrice = 1e-100;
inline constexpr double kMostPrice = 1e250;

class Rounding {
 public:
  explicit Rounding(int variables)
      : relative_(16 * (variables + 2) * std::numeric_limits<double>::epsilon()) {
    // The analysis adds up relative errors and drops their products.
    MBT_ASSERT(relative_ < 1e-6);
  }

  /// gamma in docs/performance.md.
  double relative_error() const { return relative_; }

  /// A computed loss above this is truly greater than the one that was computed as `loss`.
  double surely_above(double loss) const { return loss * (1 + 4 * relative_) + kUnderflow; }

 private:
  static constexpr double kUnderflow = 1e-30;

  double relative_;
};

}  // namespace mbt::tuned
