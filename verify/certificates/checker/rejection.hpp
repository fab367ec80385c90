// The checker's numbers, and how a rule fails: it throws a Rejection.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>
#include <stdexcept>
#include <string>

#include "check.hpp"

namespace certcheck {

using Int = boost::multiprecision::number<boost::multiprecision::cpp_int::backend_type,
                                          boost::multiprecision::et_off>;
// Compared only with its own type: Boost 1.74's mixed == never returns under C++20.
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
