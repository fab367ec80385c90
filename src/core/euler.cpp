#include "src/core/euler.hpp"

#include <mbt/limits.hpp>

namespace mbt {

Enclosure enclose_e(int terms) {
  Rational sum = 1;
  Rational term = 1;
  for (int i = 1; i <= terms; ++i) {
    term /= i;
    sum += term;
  }
  // The terms that are left out add up to less than a geometric series with ratio 1/(terms + 1).
  return {sum, sum + term / terms};
}

Rational stand_in_for_e(const std::function<bool(const Rational&)>& comparison) {
  constexpr int kFirstTerms = 14;
  static const Enclosure kFirst = enclose_e(kFirstTerms);
  Enclosure e = kFirst;
  for (int terms = 2 * kFirstTerms; comparison(e.low) != comparison(e.high); terms *= 2) {
    check_limits();
    e = enclose_e(terms);
  }
  return e.low;
}

}  // namespace mbt
