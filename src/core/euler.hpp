// Comparisons that involve Euler's number, decided in rationals.
#pragma once

#include <functional>
#include <mbt/rational.hpp>

namespace mbt {

struct Enclosure {
  Rational low;
  Rational high;
};

/// Returns rationals with low < e < high, from the series for e up to the term 1/terms!.
Enclosure enclose_e(int terms);

/// Returns a rational within 10^-12 of e on which `comparison` gives the same answer as on e.
/// `comparison` must be monotone near e, and change its answer, if at all, at an algebraic number.
Rational stand_in_for_e(const std::function<bool(const Rational&)>& comparison);

}  // namespace mbt
