// Digits go straight into big integers. The length and the exponent are bounded first, because
// eleven characters such as 1e999999999 would otherwise ask for 400 MB.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <mbt/rational.hpp>

#include "src/io/input_limits.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

class NumberReader {
 public:
  explicit NumberReader(std::string_view text) : text_(text), rest_(trim(text)) {}

  Rational read() {
    if (rest_.size() > kMaxNumberLength) {
      fail(fmt::format("is longer than the limit of {} characters", kMaxNumberLength));
    }
    const bool negative = take_sign();
    Rational value = take_decimal();
    rest_ = trim(rest_);
    if (take("/")) {
      rest_ = trim(rest_);
      const Rational denominator = take_decimal();
      if (denominator == 0) fail("divides by zero");
      value /= denominator;
    } else if (take("%")) {
      value /= 100;
    }
    if (!rest_.empty()) fail_syntax();
    if (negative) value = -value;
    return value;
  }

 private:
  [[noreturn]] void fail(std::string_view problem) const {
    throw InputError(fmt::format("{} {}", in_quotes(text_), problem));
  }

  [[noreturn]] void fail_syntax() const { fail("is not a number such as 0.25, 1/4, 25% or 1e-3"); }

  bool take(std::string_view expected) {
    if (!rest_.starts_with(expected)) return false;
    rest_.remove_prefix(expected.size());
    return true;
  }

  bool take_sign() { return !take("+") && (take("-") || take("\u2212")); }

  std::string take_digits() {
    std::string digits(rest_.substr(0, rest_.find_first_not_of("0123456789")));
    rest_.remove_prefix(digits.size());
    return digits;
  }

  long take_exponent() {
    if (!take("e") && !take("E")) return 0;
    const bool negative = take_sign();
    const std::string digits = take_digits();
    if (digits.empty()) fail_syntax();
    long size = 0;
    for (const char digit : digits) {
      size = size * 10 + (digit - '0');
      if (size > kMaxExponent) {
        fail(fmt::format("has an exponent beyond the limit of {}", kMaxExponent));
      }
    }
    return negative ? -size : size;
  }

  Rational take_decimal() {
    const std::string whole = take_digits();
    const std::string decimals = take(".") ? take_digits() : "";
    if (whole.empty() && decimals.empty()) fail_syntax();
    const long exponent = take_exponent() - static_cast<long>(decimals.size());
    const Rational digits(Integer(whole + decimals, 10));
    const Rational scale = power(10, static_cast<unsigned long>(std::max(exponent, -exponent)));
    return exponent < 0 ? Rational(digits / scale) : Rational(digits * scale);
  }

  std::string_view text_;
  std::string_view rest_;
};

}  // namespace

Rational parse_rational(std::string_view text) { return NumberReader(text).read(); }

}  // namespace mbt
