#include "enumerators/common/outward.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "src/core/assertion.hpp"

namespace mbt::bounds {
namespace {

constexpr int kDigitsOfBounds = 10;
constexpr double kAllUnderflow = 1e-170;

/// Twice the error of one rounding, for each. That covers the products of errors, and the roundings
/// with which this is applied.
double relative_error(double roundings) {
  const double error = (roundings + 4) * std::numeric_limits<double>::epsilon();
  MBT_ASSERT(error < 1e-3);
  return error;
}

/// The power of ten that gives `value` so many digits before the point.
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

double surely_below(double value, double roundings) {
  MBT_ASSERT(std::isfinite(value));
  return std::max(0.0, value * (1 - relative_error(roundings)) - kAllUnderflow);
}

Scale::Scale(const Instance& instance) {
  for (const Variable& each : instance.variables()) unit_ = std::max(unit_, each.cost);
  for (const Variable& each : instance.variables()) {
    variables_.push_back({Rational(1 - each.p).get_d(), each.p.get_d(), in_units(each.cost)});
  }
}

double Scale::in_units(const Rational& cost) const { return Rational(cost / unit_).get_d(); }

Rational Scale::lower_bound(double value, double roundings) const {
  return rounded_down(Rational(surely_below(value, roundings)) * unit_, kDigitsOfBounds);
}

Rational Scale::upper_bound(double value, double roundings) const {
  MBT_ASSERT(std::isfinite(value));
  const double above = (value + kAllUnderflow) * (1 + relative_error(roundings));
  return rounded_up(Rational(above) * unit_, kDigitsOfBounds);
}

}  // namespace mbt::bounds
