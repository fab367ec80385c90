#include "verify/claims/common/constants.hpp"

#include "src/core/euler.hpp"

namespace mbt::paper {

Violation* require_with_e(Outcome& outcome,
                          const std::function<Inequality(const Rational& e)>& inequality) {
  const Rational e = stand_in_for_e([&](const Rational& near) { return inequality(near).holds(); });
  Violation* violation = outcome.require(inequality(e));
  if (violation != nullptr) violation->inequality.right.label += " (e shown to within 10^-12)";
  return violation;
}

bool holds_for_e(const std::function<bool(const Rational& e)>& comparison) {
  return comparison(stand_in_for_e(comparison));
}

Rational e_for_display() { return enclose_e(12).low; }

Rational two_to_the(int exponent) { return power(2, static_cast<unsigned long>(exponent)); }

}  // namespace mbt::paper
