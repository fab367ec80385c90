#include "enumerators/plain/prices.hpp"

#include <algorithm>
#include <mbt/limits.hpp>

namespace mbt::plain {

void require_budget(const Rational& budget) {
  if (budget < 0) throw InputError("the budget must not be negative, but is " + to_string(budget));
}

std::size_t corner_within(const Curve& curve, const Rational& budget) {
  const std::vector<Corner>& corners = curve.corners();
  return std::ranges::upper_bound(corners, budget, {}, &Corner::cost) - corners.begin() - 1;
}

Rational slope_after(const Curve& curve, std::size_t corner) {
  if (corner + 1 == curve.corners().size()) return 0;
  const Corner& left = curve.corners()[corner];
  const Corner& right = curve.corners()[corner + 1];
  return (right.probability - left.probability) / (right.cost - left.cost);
}

Rational price_isolating(const Curve& curve, std::size_t corner) {
  const Rational low = slope_after(curve, corner);
  const Rational high = corner == 0 ? Rational(low + 2) : slope_after(curve, corner - 1);
  // The coarsest binary fraction between them keeps the numbers of a priced table short.
  for (Integer scale = 1;; scale *= 2) {
    Rational price = fraction(low.get_num() * scale / low.get_den() + 1, scale);
    if (price < high) return price;
  }
}

}  // namespace mbt::plain
