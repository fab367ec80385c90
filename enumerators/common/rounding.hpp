// How a result computed in doubles becomes a proved bound. See docs/bounds.md#rounding.
//
// Costs are divided by the largest cost. A result is then built from non-negative numbers by sums,
// products and minima alone, so nothing cancels, and its relative error is at most that of all its
// roundings together. Underflow adds an absolute error, which is negligible as long as the numbers
// that multiply a probability stay in the ranges given here. Every thread that computes such
// a result does so under a DefaultFloatMode.
#pragma once

#include <limits>
#include <mbt/rational.hpp>

#include "src/core/float_mode.hpp"

namespace mbt {

/// The nearest numbers below and above `value` >= 0 that have so many significant decimal digits.
Rational rounded_down(const Rational& value, int digits);
Rational rounded_up(const Rational& value, int digits);

}  // namespace mbt

namespace mbt::tuned {

static_assert(std::numeric_limits<double>::is_iec559, "the error bounds are those of IEEE 754");

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// A positive probability is never rounded below this, so that 0 always means impossible.
inline constexpr double kLeastChance = 1e-300;

/// The exact searches rely on doubles to discard a test only at prices in this range.
inline constexpr double kLeastPrice = 1e-100;
inline constexpr double kMostPrice = 1e250;
/// A bound that is reported to the user is computed from prices and weights up to this.
inline constexpr double kMostPriceInBounds = 1e100;

/// A limit on the relative error of a computation in doubles.
class Rounding {
 public:
  /// For a recursion with one level for each test, on an instance with so many variables.
  explicit Rounding(int variables) : Rounding(of_operations(32.0 * (variables + 2))) {}
  /// For a result that went through at most `count` rounded operations.
  static Rounding of_operations(double count);
  static Rounding of_relative_error(double error);

  /// Called gamma in docs/bounds.md.
  double relative_error() const { return relative_; }

  /// A lower and an upper bound on the true value of what was computed as `value`.
  double below(double value) const;
  double above(double value) const;

  /// The same for a cost that was computed in multiples of `unit`, as short decimals.
  Rational cost_below(double value, const Rational& unit) const;
  Rational cost_above(double value, const Rational& unit) const;

  /// A loss computed above this threshold is truly greater than the loss computed as `loss`.
  double surely_above(double loss) const {
    constexpr double kUnderflowAtMostPrice = 1e-30;
    return loss * (1 + 4 * relative_) + kUnderflowAtMostPrice;
  }

 private:
  Rounding() = default;

  double relative_ = 0;
};

}  // namespace mbt::tuned
