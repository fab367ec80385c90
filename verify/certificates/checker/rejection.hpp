// The checker's exact numbers, and the exception that it throws when a rule fails.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>
#include <stdexcept>
#include <string>

#include "check.hpp"

namespace certcheck {

using Int = boost::multiprecision::number<boost::multiprecision::cpp_int::backend_type,
                                          boost::multiprecision::et_off>;
// Compare a Number only with another Number. Under C++20, Boost 1.74's == between a rational and an
// integer recurses forever.
using Number = boost::rational<Int>;

struct Rejection : std::runtime_error {
  explicit Rejection(const std::string& why, Ruling::Kind as = Ruling::Kind::Invalid)
      : std::runtime_error(why), kind(as) {}

  Ruling::Kind kind;
};

inline void require(bool condition, const std::string& otherwise) {
  if (!condition) throw Rejection(otherwise);
}

inline std::string show(std::size_t count) { return std::to_string(count); }
inline std::string show(const Number& number) {
  return number.numerator().str() +
         (number.denominator() == 1 ? "" : "/" + number.denominator().str());
}

inline void require_at_most(const Number& left, const Number& right, const std::string& rule) {
  if (right < left) throw Rejection(rule + " fails: " + show(left) + " > " + show(right));
}

}  // namespace certcheck
