// q*, one range of prices at a time.
//
// Within a narrow range of prices few moves are ever best, and they reach few states. So a pass in
// doubles (price_filter.hpp) cuts the range into parts and keeps a smaller graph for each, until
// exact curves on that graph are cheap (exact_hull.hpp). Each corner of q* is the only best point
// on some open interval of prices, so some range finds it. Every point found is attained by a
// strategy, so the upper hull of them all is q*.
#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/common/parallel.hpp"
#include "enumerators/partition/search/exact_hull.hpp"
#include "enumerators/partition/search/frontier.hpp"
#include "enumerators/partition/search/price_filter.hpp"
#include "src/core/progress.hpp"

namespace mbt::tuned {
namespace {

constexpr std::uint64_t kStepsOfAllRanges = 1 << 20;

void append(Hull& points, Hull more) { std::ranges::move(more, std::back_inserter(points)); }

class RangeSearch {
 public:
  explicit RangeSearch(const Model& model)
      : model_(model), scale_(model), floor_(model.price_floor()) {}

  Curve solve(const StateGraph& graph) {
    const double top = price_of_never_stopping(graph);
    Hull points(1);
    append(points, split(graph, {0, std::min(top, kMostPrice)}, kStepsOfAllRanges));
    if (top > kMostPrice) append(points, exactly(graph, {kMostPrice, kInfinity}));

    std::ranges::sort(points, {}, &HullPoint::cost);
    std::vector<Corner> corners;
    for (const HullPoint& point :
         HullSolver(model_, scale_, {0, kInfinity}).corners_of(std::move(points))) {
      check_limits();
      corners.push_back({scale_.value_of(point.cost), scale_.value_of(point.chance)});
    }
    return Curve::upper_hull(std::move(corners));
  }

 private:
  /// A price so high that giving up any positive chance costs more than testing everything.
  double price_of_never_stopping(const StateGraph& graph) const {
    double least_chance = 1;
    for (StateId state = kFirstOpenState; state < graph.size(); ++state) {
      const double chance = graph.zero_chance(state);
      if (chance > 0) least_chance = std::min(least_chance, chance);
    }
    return 2 * model_.instance().size() / least_chance;
  }

  /// The eight prices that cut a range into parts. Corners crowd at low prices and thin out over
  /// many powers of ten, so the parts are equal on a doubly logarithmic scale.
  Lanes cuts_of(PriceRange range) const {
    const double start = std::log(std::min(floor_, range.high / 2));
    const auto warped = [&](double price) {
      return std::log1p(std::max(0.0, std::log(std::max(price, kLeastPrice)) - start));
    };
    const double low = warped(range.low);
    const double step = (warped(range.high) - low) / kIntervals;
    Lanes cuts = in_all_lanes(range.high);
    cuts.front() = range.low;
    for (std::size_t cut = 1; cut < kIntervals; ++cut) {
      const double price = std::exp(start + std::expm1(low + step * cut));
      cuts[cut] = std::clamp(price, cuts[cut - 1], range.high);
    }
    return cuts;
  }

  /// Moves that tie survive every cut. So a narrow range is not cut again, even if many moves
  /// remain.
  bool is_worth_splitting(const StateGraph& graph, PriceRange range) const {
    constexpr std::size_t kFewMovesLeft = 30;
    constexpr double kFewMovesPerState = 1.2;
    constexpr double kNarrowRange = 1.05;
    std::size_t testing = 0;
    for (StateId state = kFirstOpenState; state < graph.size(); ++state) {
      testing += graph.moves(state).empty() ? 0 : 1;
    }
    return graph.move_count() > kFewMovesLeft && graph.move_count() > kFewMovesPerState * testing &&
           range.high > kNarrowRange * std::max(range.low, floor_);
  }

  Hull split(const StateGraph& graph, PriceRange range, std::uint64_t steps) {
    const Lanes cuts = cuts_of(range);
    const PriceFilter filter(model_, graph, cuts);
    std::array<Hull, kIntervals> found;
    for_each_task(kIntervals, graph.move_count(), [&](std::size_t interval) {
      const StateGraph survivors = filter.survivors(interval);
      const PriceRange part{cuts[interval], cuts[interval + 1]};
      if (is_worth_splitting(survivors, part)) {
        found[interval] = split(survivors, part, steps / kIntervals);
      } else {
        found[interval] = exactly(survivors, part);
        progress_.advance(steps / kIntervals);
      }
    });
    Hull points;
    for (Hull& more : found) append(points, std::move(more));
    return points;
  }

  Hull exactly(const StateGraph& graph, PriceRange range) const {
    return HullSolver(model_, scale_, range).solve(graph);
  }

  const Model& model_;
  IntegerScale scale_;
  double floor_;
  Progress progress_{"Finding the frontier", kStepsOfAllRanges};
};

}  // namespace

Curve frontier_by_ranges(const Model& model, const StateGraph& graph) {
  return RangeSearch(model).solve(graph);
}

}  // namespace mbt::tuned
