#include "enumerators/partition/search/price_filter.hpp"

#include <algorithm>
#include <mbt/limits.hpp>

#include "src/core/assertion.hpp"

namespace mbt::tuned {
namespace {

constexpr StateId kFilteredPerBatch = 1 << 12;

/// Bit i of the result is set if values[i] > bars[i].
std::uint64_t lanes_above(const Lanes& values, const Lanes& bars) {
  static constexpr std::array<std::uint64_t, kLanes> kBits{1, 2, 4, 8, 16, 32, 64, 128};
  std::uint64_t bits = 0;
#pragma GCC unroll 1
  for (std::size_t lane = 0; lane < kLanes; ++lane) {
    const std::uint64_t bit = kBits[lane];
    bits |= values[lane] > bars[lane] ? bit : 0;
  }
  return bits;
}

/// Bit i is set if a move is of no use between the prices i and i + 1. That takes one strategy that
/// surely loses less at both ends, and two are tried: the best at price i, and the best at i + 1.
std::uint64_t beaten_intervals(const Lanes& loss, const Lanes& of_best_here,
                               const Lanes& of_best_below, const Lanes& of_best_above) {
  // Interval i has its low end in lane i. Its high end is in lane i + 1, and the shift fetches it.
  const std::uint64_t above_best_here = lanes_above(loss, of_best_here);
  const std::uint64_t lower_wins_at_low_end = above_best_here;
  const std::uint64_t lower_wins_at_high_end = lanes_above(loss, of_best_below) >> 1;
  const std::uint64_t upper_wins_at_low_end = lanes_above(loss, of_best_above);
  const std::uint64_t upper_wins_at_high_end = above_best_here >> 1;
  return (lower_wins_at_low_end & lower_wins_at_high_end) |
         (upper_wins_at_low_end & upper_wins_at_high_end);
}

}  // namespace

PriceFilter::PriceFilter(const Model& model, const StateGraph& graph, const Lanes& prices)
    : model_(model),
      graph_(graph),
      prices_(prices),
      reached_(graph.size()),
      surviving_(graph.move_count()) {
  MBT_ASSERT(std::ranges::is_sorted(prices) && prices.front() >= 0 && prices.back() <= kMostPrice);
  Table<Lines> lines(graph.size());
  call_vectorised(this, &PriceFilter::solve, lines.data());
  call_vectorised(this, &PriceFilter::mark_survivors, lines.data());
}

inline PriceFilter::Lines PriceFilter::lines_after(const Move& move, const Lines* lines) const {
  const RoundedTest test = model_.odds()[move.test];
  const Lines& on_zero = lines[move.on_zero];
  const Lines& on_one = lines[move.on_one];
  return {each_lane([&](auto i) {
            return test.cost + test.zero * on_zero.cost[i] + test.one * on_one.cost[i];
          }),
          each_lane(
              [&](auto i) { return test.zero * on_zero.missed[i] + test.one * on_one.missed[i]; })};
}

void PriceFilter::solve(Lines* lines) const {
  const Lanes prices = prices_;
  lines[kZeroState] = lines[kOneState] = {in_all_lanes(0), in_all_lanes(0)};
  for (StateId state = kFirstOpenState; state < graph_.size(); ++state) {
    if (state % kFilteredPerBatch == 0) check_limits();
    Lines best{in_all_lanes(0), in_all_lanes(graph_.zero_chance(state))};
    Lanes least = each_lane([&](auto i) { return prices[i] * best.missed[i]; });
    for (const Move& move : graph_.moves(state)) {
      const Lines next = lines_after(move, lines);
      const Lanes loss =
          each_lane([&](auto i) { return next.cost[i] + prices[i] * next.missed[i]; });
      const auto better_of = [&](const Lanes& moved, const Lanes& kept) {
        return each_lane([&](auto i) {
          const double if_better = moved[i];
          const double if_not = kept[i];
          return loss[i] < least[i] ? if_better : if_not;
        });
      };
      best = {better_of(next.cost, best.cost), better_of(next.missed, best.missed)};
      least = better_of(loss, least);
    }
    lines[state] = best;
  }
}

void PriceFilter::mark_survivors(const Lines* lines) {
  reached_.back() = (1U << kIntervals) - 1;
  for (StateId state = graph_.size() - 1; state >= kFirstOpenState; --state) {
    if (reached_[state] == 0) continue;
    check_limits();
    const Lines& best = lines[state];
    const auto bar = [&](std::size_t line, std::size_t price) {
      return model_.rounding().surely_above(best.cost[line] + prices_[price] * best.missed[line]);
    };
    // For each price, the loss that a move must exceed to be surely worse there than the strategy
    // that is best at this price, at the price below, and at the price above.
    const Lanes here = each_lane([&](auto i) { return bar(i, i); });
    const Lanes below = each_lane([&](auto i) { return i > 0 ? bar(i - 1, i) : 0; });
    const Lanes above = each_lane([&](auto i) { return i < kIntervals ? bar(i + 1, i) : 0; });

    std::size_t position = graph_.first_move(state);
    for (const Move& move : graph_.moves(state)) {
      const Lines next = lines_after(move, lines);
      const Lanes loss =
          each_lane([&](auto i) { return next.cost[i] + prices_[i] * next.missed[i]; });
      const Mask mask = reached_[state] & ~beaten_intervals(loss, here, below, above);
      surviving_[position++] = mask;
      if (model_.odds()[move.test].zero > 0) reached_[move.on_zero] |= mask;
      if (model_.odds()[move.test].one > 0) reached_[move.on_one] |= mask;
    }
  }
}

StateGraph PriceFilter::survivors(std::size_t interval) const {
  const auto holds = [&](Mask mask) { return (mask >> interval & 1) != 0; };
  Table<StateId> renamed(graph_.size());
  renamed[kZeroState] = kZeroState;
  renamed[kOneState] = kOneState;
  StateGraph result;
  for (StateId state = kFirstOpenState; state < graph_.size(); ++state) {
    if (!holds(reached_[state])) continue;
    std::size_t position = graph_.first_move(state);
    for (const Move& move : graph_.moves(state)) {
      if (!holds(surviving_[position++])) continue;
      const RoundedTest& test = model_.odds()[move.test];
      result.add_move({move.test, test.zero > 0 ? renamed[move.on_zero] : kOneState,
                       test.one > 0 ? renamed[move.on_one] : kOneState});
    }
    renamed[state] = result.add_state(graph_.zero_chance(state));
  }
  return result;
}

}  // namespace mbt::tuned
