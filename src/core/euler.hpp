// Comparisons that involve Euler's number, decided in rationals.
#pragma once

#include <functional>
#include <mbt/rational.hpp>

namespace mbt {

struct Enclosure {
  Rational low;
  Rational high;
};

/// low < e < high, from the series up to 1/terms!.
Enclosure enclose_e(int terms);

/// A rational on which `comparison` gives the same answer as on e, within 10^-12 of it.
/// `comparison` must be monotone near e, and change its answer, if at all, at an algebraic number.
Rational stand_in_for_e(const std::function<bool(const Rational&)>& comparison);

}  // namespace mbt
