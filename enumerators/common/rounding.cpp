#include "enumerators/common/rounding.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "src/core/assertion.hpp"

namespace mbt {
namespace {

constexpr int kDigitsOfBounds = 10;
/// More than all underflow in a computation, times kMostPriceInBounds, can add up to.
constexpr double kAllUnderflow = 1e-170;

/// The power of ten that gives `value` so many digits before the decimal point.
Rational decimal_shift(const Rational& value, int digits) {
  const auto length = [](const Integer& whole) {
    return static_cast<long>(mpz_sizeinbase(whole.get_mpz_t(), 10));
  };
  const long guess = digits - length(value.get_num()) + length(value.get_den()) + 2;
  Rational shift = power(guess < 0 ? Rational(1, 10) : Rational(10), std::abs(guess));
  for (const Rational too_long = power(10, digits); value * shift >= too_long;) shift /= 10;
  return shift;
}

}  // namespace

Rational rounded_down(const Rational& value, int digits) {
  const Rational shift = decimal_shift(value, digits);
  return Rational(Integer(value * shift)) / shift;
}

Rational rounded_up(const Rational& value, int digits) {
  const Rational below = rounded_down(value, digits);
  if (below == value) return value;
  return below + 1 / decimal_shift(value, digits);
}

namespace tuned {

Rounding Rounding::of_operations(double count) {
  // Four more pay for the operations with which below() and above() apply the error.
  return of_relative_error((count + 4) * std::numeric_limits<double>::epsilon() / 2);
}

Rounding Rounding::of_relative_error(double error) {
  // The analysis adds up relative errors. Their products are covered, as long as they are small,
  // by moving each result outward by twice the sum.
  MBT_ASSERT(error < 1e-3);
  Rounding rounding;
  rounding.relative_ = error;
  return rounding;
}

double Rounding::below(double value) const {
  MBT_ASSERT(std::isfinite(value));
  return std::max(0.0, value * (1 - 2 * relative_) - kAllUnderflow);
}

double Rounding::above(double value) const {
  MBT_ASSERT(std::isfinite(value));
  return (value + kAllUnderflow) * (1 + 2 * relative_);
}

Rational Rounding::cost_below(double value, const Rational& unit) const {
  return rounded_down(Rational(below(value)) * unit, kDigitsOfBounds);
}

Rational Rounding::cost_above(double value, const Rational& unit) const {
  return rounded_up(Rational(above(value)) * unit, kDigitsOfBounds);
}

}  // namespace tuned
}  // namespace mbt
