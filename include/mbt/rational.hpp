// Exact numbers. Every verdict of the toolkit is a comparison between values of these types.
//
// GMP's operators return expression templates that refer to their operands, so name the type
// (`Rational sum = a + b;`, `-> Rational` on a lambda) instead of deducing it with `auto`.
#pragma once

#include <gmpxx.h>

#include <string>
#include <string_view>

namespace mbt {

using Integer = mpz_class;
using Rational = mpq_class;

/// Returns the fraction in lowest terms. Prefer it to `Rational(2, 4)`, which GMP does not reduce.
Rational fraction(const Integer& numerator, const Integer& denominator);

Rational power(const Rational& base, unsigned long exponent);

/// Reads "1/10", "0.1", "1e-1" or "10%" without passing through a double. Throws InputError.
Rational parse_rational(std::string_view text);

/// Writes the exact value, such as "51/25" or "3".
std::string to_string(const Rational& value);

/// Rounded for display: "2.04", "1.23879e-07". Works far outside the range of a double.
std::string to_decimal(const Rational& value, int significant_digits = 6);

/// Writes the value for a reader, such as "3" or "51/25 (2.04)". A long fraction has its middle
/// digits left out.
std::string to_display(const Rational& value);

}  // namespace mbt
