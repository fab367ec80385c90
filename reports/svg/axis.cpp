#include "reports/svg/axis.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace mbt::report {
namespace {

constexpr long kMostIntervals = 6;

double log10_of(const Integer& value) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value.get_mpz_t());
  return std::log10(mantissa) + static_cast<double>(exponent) * std::log10(2.0);
}

double log10_of(const Rational& value) {
  return log10_of(value.get_num()) - log10_of(value.get_den());
}

Rational raised(int base, long exponent) {
  return power(exponent < 0 ? fraction(1, base) : Rational(base), std::abs(exponent));
}

/// The largest e with base^e <= value.
long floor_log(int base, const Rational& value) {
  auto exponent = static_cast<long>(std::floor(log10_of(value) / std::log10(base))) + 1;
  while (raised(base, exponent) > value) --exponent;
  return exponent;
}

long ceiling_log(int base, const Rational& value) { return -floor_log(base, 1 / value); }

/// The least of ..., 1, 2, 5, 10, 20, ... that is at least `value`.
Rational round_step(const Rational& value) {
  const Rational unit = raised(10, floor_log(10, value));
  for (const int multiple : {1, 2, 5}) {
    if (multiple * unit >= value) return multiple * unit;
  }
  return 10 * unit;
}

Rational multiple_below(const Rational& value, const Rational& step) {
  const Rational steps = value / step;
  Integer whole;
  mpz_fdiv_q(whole.get_mpz_t(), steps.get_num_mpz_t(), steps.get_den_mpz_t());
  return whole * step;
}

std::string power_of_ten_label(long exponent) {
  static constexpr std::array<std::string_view, 10> kRaised{"⁰", "¹", "²", "³", "⁴",
                                                            "⁵", "⁶", "⁷", "⁸", "⁹"};
  if (std::abs(exponent) <= 3) return to_decimal(raised(10, exponent));
  std::string label = exponent < 0 ? "10⁻" : "10";
  for (const char digit : std::to_string(std::abs(exponent))) label += kRaised.at(digit - '0');
  return label;
}

}  // namespace

Axis::Axis(Chart::Scale scale, std::vector<Rational> values)
    : logarithmic_(scale == Chart::Scale::Logarithmic) {
  std::erase_if(values, [&](const Rational& value) { return !shows(value); });
  if (values.empty()) values.emplace_back(1);
  low_ = std::ranges::min(values);
  high_ = std::ranges::max(values);
  if (logarithmic_) {
    fit_logarithmic(values);
  } else {
    fit_linear(values);
  }
}

double Axis::position(const Rational& value) const {
  if (!logarithmic_) return Rational((value - low_) / (high_ - low_)).get_d();
  return (log10_of(value) - log10_of(low_)) / (log10_of(high_) - log10_of(low_));
}

void Axis::fit_linear(const std::vector<Rational>& values) {
  const bool counts =
      std::ranges::all_of(values, [](const Rational& value) { return value.get_den() == 1; });
  if (low_ > 0 && (low_ == high_ || (!counts && 2 * low_ <= high_))) low_ = 0;
  if (low_ == high_) high_ = low_ < 0 ? 0 : 1;
  Rational step = round_step((high_ - low_) / kMostIntervals);
  if (counts && step < 1) step = 1;
  low_ = multiple_below(low_, step);
  high_ = -multiple_below(-high_, step);
  // The labels get enough digits to tell neighbouring ticks apart.
  const Rational largest = std::max<Rational>(abs(low_), abs(high_));
  const long digits = std::clamp(floor_log(10, largest / step) + 2, 6L, 16L);
  for (Rational value = low_; value <= high_; value += step) {
    ticks_.push_back({position(value), to_decimal(value, static_cast<int>(digits))});
  }
}

void Axis::fit_logarithmic(const std::vector<Rational>& values) {
  // If the range is short, or the values are sizes that double, ticks at powers of two are more
  // useful than ticks at powers of ten.
  const auto is_power_of_two = [](const Rational& value) {
    return value.get_den() == 1 && mpz_popcount(value.get_num_mpz_t()) == 1;
  };
  const bool readable = 16 * low_ >= 1 && high_ <= 65536;
  const int base =
      readable && (high_ < 200 * low_ || std::ranges::all_of(values, is_power_of_two)) ? 2 : 10;
  const long first = floor_log(base, low_);
  const long last = std::max(first + 1, ceiling_log(base, high_));
  const Rational stride = std::max<Rational>(1, round_step(fraction(last - first, 8)));
  low_ = raised(base, first);
  high_ = raised(base, last);
  const long step = stride.get_num().get_si();
  for (long exponent = first; exponent <= last; ++exponent) {
    if (exponent % step != 0) continue;
    const Rational value = raised(base, exponent);
    ticks_.push_back(
        {position(value), base == 2 ? to_string(value) : power_of_ten_label(exponent)});
    if (base == 2 || last - first > 2 || exponent == last) continue;
    for (const int multiple : {2, 5}) {
      ticks_.push_back({position(multiple * value), to_decimal(multiple * value)});
    }
  }
}

}  // namespace mbt::report
