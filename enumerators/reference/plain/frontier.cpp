// q*, by computing the whole curve of every state.
//
// After a test, the budget that is left is split between its two outcomes, and the best split buys
// the steepest segments of their curves first. A state's curve is the upper hull over its tests.
#include <utility>

#include "enumerators/reference/plain/loss_table.hpp"
#include "enumerators/reference/plain/prices.hpp"
#include "enumerators/reference/plain/solvers.hpp"
#include "enumerators/reference/plain/sweep.hpp"
#include "src/core/requirements.hpp"

namespace mbt::plain {
namespace {

/// This serves only to estimate the memory: a corner has two values, and most states have a few
/// corners.
constexpr double kValuesPerCurve = 8;

struct SlopedCurve {
  explicit SlopedCurve(std::vector<Corner> points) : curve(Curve::upper_hull(std::move(points))) {
    for (std::size_t corner = 0; corner < curve.corners().size(); ++corner) {
      slopes.push_back(slope_after(curve, corner));
    }
  }

  Curve curve;
  /// The slope of the curve to the right of each corner.
  std::vector<Rational> slopes;
};

void add_points_of_test(const Variable& variable, const SlopedCurve& on_zero,
                        const SlopedCurve& on_one, std::vector<Corner>& points) {
  for (std::size_t at_zero = 0, at_one = 0;;) {
    const Corner& zero = on_zero.curve.corners()[at_zero];
    const Corner& one = on_one.curve.corners()[at_one];
    points.push_back({variable.cost + zero.cost + variable.p * (one.cost - zero.cost),
                      zero.probability + variable.p * (one.probability - zero.probability)});
    if (on_zero.slopes[at_zero] == 0 && on_one.slopes[at_one] == 0) return;
    ++(on_zero.slopes[at_zero] > on_one.slopes[at_one] ? at_zero : at_one);
  }
}

}  // namespace

Curve frontier(const Instance& instance) {
  const auto space = state_space(instance, kValuesPerCurve * bytes_per_value(instance));
  std::vector<SlopedCurve> curves;
  curves.reserve(space->size());
  curves.emplace_back(std::vector<Corner>{{0, 1}});
  curves.emplace_back(std::vector<Corner>{{0, 0}});
  sweep(*space, "Finding the frontier", [&](StateId state) {
    std::vector<Corner> points{{0, 0}};
    for (const Move& move : space->moves(state)) {
      add_points_of_test(instance.variable(move.variable), curves[move.on_zero],
                         curves[move.on_one], points);
    }
    curves.emplace_back(std::move(points));
  });
  return curves.back().curve;
}

Mixture frontier_strategy(const Instance& instance, const Rational& budget) {
  require_budget(budget);
  return mixture_on_frontier(instance, plain::frontier(instance), budget);
}

Mixture mixture_on_frontier(const Instance& instance, const Curve& curve, const Rational& budget) {
  return mixture_at(curve, budget, [&](const Rational& price) {
    return LossTable::of_priced_search(instance, price).strategy();
  });
}

}  // namespace mbt::plain
