#include <fmt/format.h>

#include <cstdlib>
#include <mbt/limits.hpp>
#include <mbt/rational.hpp>

namespace mbt {
namespace {

Rational power_of_ten(long exponent) {
  const Rational magnitude = power(10, static_cast<unsigned long>(std::labs(exponent)));
  return exponent >= 0 ? magnitude : Rational(1 / magnitude);
}

/// The e with 10^e <= value < 10^(e + 1).
long decimal_exponent(const Rational& value) {
  long exponent = static_cast<long>(mpz_sizeinbase(value.get_num_mpz_t(), 10)) -
                  static_cast<long>(mpz_sizeinbase(value.get_den_mpz_t(), 10)) + 1;
  while (power_of_ten(exponent) > value) --exponent;
  return exponent;
}

/// Inserts a decimal point after the first `whole` digits, and drops the trailing zeros after it.
std::string with_point(std::string digits, std::size_t whole) {
  digits.insert(whole, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return digits;
}

/// Writes a number just below 1 with all its leading nines and two more digits, so that a
/// probability is never rounded to a certain 1.
std::string just_below_one(const Rational& value) {
  constexpr long kMostNines = 20;
  const long nines = -decimal_exponent(1 - value) - 1;
  if (nines > kMostNines) return "0." + std::string(kMostNines, '9');
  return to_decimal(value, static_cast<int>(nines) + 2);
}

std::string shortened(const Integer& value) {
  constexpr std::size_t kLongest = 24;
  constexpr std::size_t kKept = 6;
  std::string digits = value.get_str();
  if (digits.size() <= kLongest) return digits;
  return digits.substr(0, kKept) + "..." + digits.substr(digits.size() - kKept);
}

}  // namespace

Rational fraction(const Integer& numerator, const Integer& denominator) {
  if (denominator == 0) throw InputError("a fraction has the denominator 0");
  Rational value(numerator, denominator);
  value.canonicalize();
  return value;
}

Rational power(const Rational& base, unsigned long exponent) {
  Rational result;
  mpz_pow_ui(result.get_num_mpz_t(), base.get_num_mpz_t(), exponent);
  mpz_pow_ui(result.get_den_mpz_t(), base.get_den_mpz_t(), exponent);
  return result;
}

std::string to_string(const Rational& value) { return value.get_str(); }

std::string to_decimal(const Rational& value, int significant_digits) {
  if (value == 0) return "0";
  if (value < 0) return "-" + to_decimal(-value, significant_digits);
  long exponent = decimal_exponent(value);
  const Integer rounded(value * power_of_ten(significant_digits - 1 - exponent) + fraction(1, 2));
  std::string digits = rounded.get_str();
  if (std::ssize(digits) > significant_digits) {
    if (exponent == -1) return just_below_one(value);
    ++exponent;  // 9.99... became 10.
  }
  if (exponent < -4 || exponent >= significant_digits) {
    return fmt::format("{}e{:+03}", with_point(digits, 1), exponent);
  }
  if (exponent < 0) return with_point(std::string(-exponent, '0') + digits, 1);
  return with_point(digits, exponent + 1);
}

std::string to_display(const Rational& value) {
  const std::string numerator = shortened(value.get_num());
  if (value.get_den() != 1) {
    return fmt::format("{}/{} ({})", numerator, shortened(value.get_den()), to_decimal(value));
  }
  if (numerator == to_string(value)) return to_string(value);
  return fmt::format("{} ({})", numerator, to_decimal(value));
}

}  // namespace mbt
