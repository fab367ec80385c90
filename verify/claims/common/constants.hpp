// Helpers for the constants in the paper's bounds, which are Euler's number e and powers of 2. A
// comparison with e is decided exactly, in rationals.
#pragma once

#include <functional>
#include <mbt/claim.hpp>

namespace mbt::paper {

/// Does what Outcome::require does, for an inequality that involves e and is monotone in e. A
/// violation shows its two sides with e replaced by a rational that is within 10^-12 of e and gives
/// the same answer.
Violation* require_with_e(Outcome& outcome,
                          const std::function<Inequality(const Rational& e)>& inequality);

/// Decides a comparison exactly at Euler's number. The comparison must be monotone in e.
bool holds_for_e(const std::function<bool(const Rational& e)>& comparison);

/// Returns a rational just below e, for charts and figures. No verdict may rest on it.
Rational e_for_display();

Rational two_to_the(int exponent);

}  // namespace mbt::paper
