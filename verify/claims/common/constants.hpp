// The constants in the paper's bounds: e, with which comparisons are exact, and powers of 2.
#pragma once

#include <functional>
#include <mbt/claim.hpp>

namespace mbt::paper {

/// Outcome::require for an inequality in e, which must be monotone in e. A violation shows its two
/// sides at a rational within 10^-12 of e that gives the same answer.
Violation* require_with_e(Outcome& outcome,
                          const std::function<Inequality(const Rational& e)>& inequality);

/// The answer of a monotone `comparison` on e itself.
bool holds_for_e(const std::function<bool(const Rational& e)>& comparison);

/// Good enough to draw, and for nothing else.
Rational e_for_display();

Rational two_to_the(int exponent);

}  // namespace mbt::paper
