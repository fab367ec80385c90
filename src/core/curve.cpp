#include <algorithm>
#include <mbt/curve.hpp>
#include <mbt/limits.hpp>

#include "src/core/requirements.hpp"

namespace mbt {
namespace {

bool bends_down_at(const Corner& before, const Corner& middle, const Corner& after) {
  return (middle.probability - before.probability) * (after.cost - middle.cost) >
         (after.probability - middle.probability) * (middle.cost - before.cost);
}

}  // namespace

Curve Curve::upper_hull(std::vector<Corner> points) {
  std::ranges::sort(points, [](const Corner& left, const Corner& right) {
    return left.cost != right.cost ? left.cost < right.cost : left.probability > right.probability;
  });
  if (points.empty() || points[0].cost != 0) throw InputError("a curve must start at cost 0");
  Curve curve;
  std::vector<Corner>& hull = curve.corners_;
  for (Corner& point : points) {
    if (!hull.empty() && point.probability <= hull.back().probability) continue;
    while (hull.size() >= 2 && !bends_down_at(hull[hull.size() - 2], hull.back(), point)) {
      hull.pop_back();
    }
    hull.push_back(std::move(point));
  }
  return curve;
}

Rational Curve::at(const Rational& budget) const {
  require_budget(budget);
  const auto right = std::ranges::upper_bound(corners_, budget, {}, &Corner::cost);
  const Corner& left = *std::prev(right);
  if (right == corners_.end()) return left.probability;
  return left.probability +
         (right->probability - left.probability) * (budget - left.cost) / (right->cost - left.cost);
}

std::optional<Rational> Curve::least_budget(const Rational& probability) const {
  const auto right = std::ranges::lower_bound(corners_, probability, {}, &Corner::probability);
  if (right == corners_.end()) return std::nullopt;
  if (right == corners_.begin()) return 0;
  const Corner& left = *std::prev(right);
  return left.cost + (right->cost - left.cost) * (probability - left.probability) /
                         (right->probability - left.probability);
}

// Between two of its corners the benchmark is linear, and `curve` is concave. So the factor is
// largest at a corner of the benchmark, and only those are tried.
std::optional<BudgetFactor> budget_factor(const Curve& curve, const Curve& benchmark) {
  BudgetFactor worst{0, benchmark.corners().front()};
  for (const Corner& corner : benchmark.corners()) {
    const std::optional<Rational> needed = curve.least_budget(corner.probability);
    if (!needed || (corner.cost == 0 && *needed > 0)) return std::nullopt;
    if (*needed > worst.value * corner.cost) worst = {*needed / corner.cost, corner};
  }
  return worst;
}

}  // namespace mbt
