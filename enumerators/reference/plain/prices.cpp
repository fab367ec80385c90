#include "enumerators/reference/plain/prices.hpp"

#include <algorithm>

namespace mbt::plain {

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
  // Any price strictly between `low` and `high` would do. The one with the smallest power of two as
  // its denominator keeps the numbers in the table short.
  for (Integer scale = 1;; scale *= 2) {
    Rational price = fraction(low.get_num() * scale / low.get_den() + 1, scale);
    if (price < high) return price;
  }
}

Mixture mixture_at(const Curve& curve, const Rational& budget,
                   const std::function<Strategy(const Rational& price)>& best_at) {
  const auto strategy_of = [&](std::size_t corner) {
    return curve.corners()[corner].probability == 0 ? Strategy()
                                                    : best_at(price_isolating(curve, corner));
  };
  const std::vector<Corner>& corners = curve.corners();
  const std::size_t left = corner_within(curve, budget);
  if (left + 1 == corners.size() || corners[left].cost == budget) return {{1, strategy_of(left)}};
  const Rational weight =
      (budget - corners[left].cost) / (corners[left + 1].cost - corners[left].cost);
  return {{1 - weight, strategy_of(left)}, {weight, strategy_of(left + 1)}};
}

}  // namespace mbt::plain
