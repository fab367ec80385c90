#include "enumerators/partition/search/exact_hull.hpp"

#include <algorithm>
#include <cmath>
#include <mbt/limits.hpp>
#include <utility>

namespace mbt::tuned {
namespace {

/// Whether the true price behind `price` is surely below that behind `other`. A price in doubles is
/// within a dozen roundings of the true one, unless it overflows or underflows, and the margin is
/// several hundred times that.
bool surely_below(double price, double other) {
  constexpr double kMargin = 1 + 1e-12;
  constexpr double kTiny = 1e-290;
  constexpr double kHuge = 1e290;
  return price < kHuge && other > kTiny && price * kMargin < other;
}

/// For each state, the last state with a move that leads to it. After that its curve can be freed.
std::vector<StateId> last_uses(const StateGraph& graph) {
  std::vector<StateId> last(graph.size());
  for (StateId state = kFirstOpenState; state < graph.size(); ++state) {
    for (const Move& move : graph.moves(state)) last[move.on_zero] = last[move.on_one] = state;
  }
  return last;
}

}  // namespace

HullSolver::HullSolver(const Model& model, const IntegerScale& scale, PriceRange range)
    : scale_(scale),
      range_(range),
      one_(scale.one()),
      cost_unit_(scale.numerator_of(model.cost_unit())) {}

Hull HullSolver::solve(const StateGraph& graph) {
  const std::vector<StateId> last_use = last_uses(graph);
  std::vector<Hull> hulls(graph.size());
  hulls[kZeroState].emplace_back().chance = scale_.one();
  hulls[kOneState].emplace_back();
  for (StateId state = kFirstOpenState; state < graph.size(); ++state) {
    Hull hull(1);
    for (const Move& move : graph.moves(state)) {
      check_limits();
      const auto old_points = static_cast<std::ptrdiff_t>(hull.size());
      add_points(move, hulls[move.on_zero], hulls[move.on_one], hull);
      if (old_points > 1) {
        std::ranges::inplace_merge(hull, hull.begin() + old_points, {}, &HullPoint::cost);
      }
      hull = corners_of(std::move(hull));
    }
    clip(hull);
    hulls[state] = std::move(hull);
    for (const Move& move : graph.moves(state)) {
      for (const StateId next : {move.on_zero, move.on_one}) {
        if (last_use[next] == state) hulls[next] = Hull();
      }
    }
  }
  return std::move(hulls.back());
}

/// Appends the corners of the curve of one move. The budget that is left after the test goes to the
/// edges of its two outcomes' curves, lowest price first.
void HullSolver::add_points(const Move& move, const Hull& on_zero, const Hull& on_one,
                            Hull& points) {
  points.reserve(points.size() + on_zero.size() + on_one.size() - 1);
  for (auto zero = on_zero.begin(), one = on_one.begin();;) {
    HullPoint& point = points.emplace_back();
    scale_.mix(point.cost, move.test, zero->cost, one->cost);
    point.cost += scale_.cost(move.test);
    scale_.mix(point.chance, move.test, zero->chance, one->chance);

    const bool zero_ends = zero + 1 == on_zero.end();
    const bool one_ends = one + 1 == on_one.end();
    if (zero_ends && one_ends) return;
    const int order = zero_ends  ? 1
                      : one_ends ? -1
                                 : compare_edges(zero[0], zero[1], one[0], one[1]);
    if (order <= 0) ++zero;
    if (order >= 0) ++one;
  }
}

Hull HullSolver::corners_of(Hull points) {
  std::size_t kept = 1;
  for (std::size_t next = 1; next < points.size(); ++next) {
    HullPoint& point = points[next];
    if (point.chance <= points[kept - 1].chance) continue;
    if (point.cost == points[kept - 1].cost) --kept;
    for (; kept > 0; --kept) {
      const HullPoint& last = points[kept - 1];
      point.price = price_between(last, point);
      if (kept == 1 || compare_edges(points[kept - 2], last, last, point) < 0) break;
    }
    if (kept != next) std::swap(points[kept], point);
    ++kept;
  }
  points.resize(kept);
  return points;
}

void HullSolver::clip(Hull& hull) const {
  while (hull.size() > 1 && surely_below(range_.high, hull.back().price)) hull.pop_back();
  auto first = hull.begin();
  while (first + 1 != hull.end() && surely_below(first[1].price, range_.low)) ++first;
  hull.erase(hull.begin(), first);
}

double HullSolver::price_between(const HullPoint& from, const HullPoint& to) {
  run_ = to.cost - from.cost;
  rise_ = to.chance - from.chance;
  const Rounded run(run_);
  const Rounded rise(rise_);
  return std::scalbln(run.mantissa * one_.mantissa / (rise.mantissa * cost_unit_.mantissa),
                      run.exponent + one_.exponent - rise.exponent - cost_unit_.exponent);
}

int HullSolver::compare_edges(const HullPoint& from, const HullPoint& to,
                              const HullPoint& other_from, const HullPoint& other_to) {
  if (surely_below(to.price, other_to.price)) return -1;
  if (surely_below(other_to.price, to.price)) return 1;
  run_ = to.cost - from.cost;
  rise_ = other_to.chance - other_from.chance;
  left_ = run_ * rise_;
  run_ = other_to.cost - other_from.cost;
  rise_ = to.chance - from.chance;
  right_ = run_ * rise_;
  return cmp(left_, right_);
}

}  // namespace mbt::tuned
