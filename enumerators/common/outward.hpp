// From exact numbers to doubles, and from doubles back to proved bounds.
//
// Costs are divided by the largest, and every bound is computed from non-negative numbers by sums,
// products and minima. Its relative error is then at most that of all its roundings together.
// Underflow adds an absolute error: below 10^-300 for an operation, times a price of at most
// kHighestPrice. Both are taken off a lower bound and added to an upper one, in rationals.
#pragma once

#include <mbt/instance.hpp>
#include <vector>

#include "src/algorithms/k_of_n_rule.hpp"

namespace mbt::bounds {

inline constexpr double kLowestPrice = 1e-100;
inline constexpr double kHighestPrice = 1e100;

/// To so many significant decimal digits. `value` is not negative.
Rational rounded_down(const Rational& value, int digits);
Rational rounded_up(const Rational& value, int digits);

/// At most the true value of what was computed as `value` with so many roundings.
double surely_below(double value, double roundings);

class Scale {
 public:
  explicit Scale(const Instance& instance);

  const std::vector<RoundedVariable>& variables() const { return variables_; }
  double in_units(const Rational& cost) const;

  // Bounds on the cost that was computed as `value` with so many roundings.
  Rational lower_bound(double value, double roundings) const;
  Rational upper_bound(double value, double roundings) const;

 private:
  Rational unit_ = 0;
  std::vector<RoundedVariable> variables_;
};

}  // namespace mbt::bounds
