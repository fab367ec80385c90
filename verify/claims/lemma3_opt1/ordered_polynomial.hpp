// Shows that an expectation is non-negative for all probabilities 1 >= p_0 >= ... >= p_(n-1) >= 0.
//
// Write the probabilities in terms of the n + 1 gaps g_0 = 1 - p_0, g_1 = p_0 - p_1, ..., g_n =
// p_(n-1), none of which is negative. Then 1 - p_i = g_0 + ... + g_i, and p_i is the sum of the
// other gaps. The probability of an outcome is a product of n such sums, which makes an expectation
// a homogeneous polynomial in the gaps. If no coefficient is negative, neither is any value. The
// converse is false, so a negative coefficient only suggests where to look for a negative value.
#pragma once

#include <cstdint>
#include <mbt/rational.hpp>
#include <optional>
#include <vector>

namespace mbt::paper {

class OrderedPolynomial {
 public:
  /// Builds the expectation of `payoff`, which is indexed by the bit mask of the active variables.
  explicit OrderedPolynomial(const std::vector<int>& payoff);

  bool is_zero() const;
  std::int64_t least_coefficient() const;
  Rational at(const std::vector<Rational>& probabilities) const;

  /// Searches briefly, near the peaks of the negative terms, for strictly decreasing probabilities
  /// in (0, 1) at which the polynomial is negative.
  std::optional<std::vector<Rational>> negative_point() const;

 private:
  int variables_;
  std::vector<std::int64_t> coefficients_;
};

}  // namespace mbt::paper
