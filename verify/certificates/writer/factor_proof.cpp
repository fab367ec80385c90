#include "verify/certificates/writer/factor_proof.hpp"

#include <set>

#include "enumerators/reference/plain/prices.hpp"

namespace mbt::certificates {
namespace {

using plain::corner_within;
using plain::slope_after;

/// The point where two segments of the curve would cross if they were extended. Each is named by
/// the corner at its left end.
Corner crossing(const Curve& curve, std::size_t first, std::size_t second) {
  const Corner& left = curve.corners()[first];
  const Corner& right = curve.corners()[second];
  const Rational steep = slope_after(curve, first);
  const Rational flat = slope_after(curve, second);
  const Rational run =
      (right.probability - left.probability - flat * (right.cost - left.cost)) / (steep - flat);
  return {left.cost + run, left.probability + steep * run};
}

/// The prices that select the corners of `pruned` on either side of `factor` times the budget of
/// each point of the ceiling.
std::vector<Rational> floor_prices(const Curve& pruned, const std::vector<Corner>& ceiling,
                                   const Rational& factor) {
  std::set<std::size_t> corners;
  for (const Corner& point : ceiling) {
    const Rational budget = factor * point.cost;
    const std::size_t left = corner_within(pruned, budget);
    if (pruned.corners()[left].probability > 0) corners.insert(left);
    if (left + 1 < pruned.corners().size() && pruned.corners()[left].cost < budget) {
      corners.insert(left + 1);
    }
  }
  std::vector<Rational> prices;
  prices.reserve(corners.size());
  for (const std::size_t corner : corners) prices.push_back(plain::price_isolating(pruned, corner));
  return prices;
}

/// The slope of `curve` just to the left of `budget`. The curve must still be rising there.
Rational slope_before(const Curve& curve, const Rational& budget) {
  const std::size_t corner = corner_within(curve, budget);
  return slope_after(curve, curve.corners()[corner].cost == budget ? corner - 1 : corner);
}

}  // namespace

FactorProof prove_factor(const Curve& pruned, const Curve& best, const BudgetFactor& factor) {
  const auto is_covered = [&](const Corner& point) {
    return point.probability <= pruned.at(factor.value * point.cost);
  };
  FactorProof proof{{best.corners().front()}, {slope_after(best, 0)}, {}, 0};
  const std::size_t last = best.corners().size() - 1;
  for (std::size_t line = 0; line < last;) {
    // Skip as many segments as possible. The very next segment is always good enough, since it
    // meets this one at a corner of q*.
    std::size_t next = line + 1;
    while (next < last && is_covered(crossing(best, line, next + 1))) ++next;
    proof.ceiling.push_back(crossing(best, line, next));
    proof.line_prices.push_back(slope_after(best, next));
    line = next;
  }
  proof.pruning_prices = floor_prices(pruned, proof.ceiling, factor.value);
  if (factor.value > 0) {
    proof.rival_price = slope_before(pruned, factor.value * factor.tight_at.cost);
  }
  return proof;
}

}  // namespace mbt::certificates
