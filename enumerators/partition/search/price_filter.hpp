// Finds, in doubles, the moves that cannot be optimal anywhere between two prices.
//
// At price m a strategy loses its cost, and m more if it stops where f is 0 without a certificate.
// The loss of one strategy is a line in m, so the least loss after a given move is concave and lies
// above its chord. Where the chord is above the line of some strategy, the move is never needed.
#pragma once

#include <cstdint>
#include <vector>

#include "enumerators/partition/search/lanes.hpp"
#include "enumerators/partition/search/model.hpp"

namespace mbt::tuned {

/// Interval i runs from the price in lane i to that in the next.
inline constexpr std::size_t kIntervals = kLanes - 1;

class PriceFilter {
 public:
  /// The root of `graph` is its last state. The prices increase, from 0 up to kMostPrice at most.
  PriceFilter(const Model& model, const StateGraph& graph, const Lanes& prices);

  static double bytes_per_state(double moves_per_state) { return sizeof(Lines) + moves_per_state; }

  /// The part of the graph that the root reaches by the moves that survive in one interval. It
  /// contains every strategy that is optimal at a price in that interval. An outcome of probability
  /// 0 leads to kOneState.
  StateGraph survivors(std::size_t interval) const;

 private:
  /// A set of intervals, with one bit for each.
  using Mask = std::uint8_t;

  /// For each of the eight prices, a strategy, given by its loss at any price m: cost + m missed.
  struct Lines {
    Lanes cost;
    /// The chance that f is 0 and no certificate is found.
    Lanes missed;
  };

  Lines lines_after(const Move& move, const Lines* lines) const;
  MBT_VECTORISED void solve(Lines* lines) const;
  MBT_VECTORISED void mark_survivors(const Lines* lines);

  const Model& model_;
  const StateGraph& graph_;
  Lanes prices_;
  /// For each state, the intervals in which the root reaches it by surviving moves.
  std::vector<Mask> reached_;
  /// For each move of a state that is reached, the intervals in which it survives.
  Table<Mask> surviving_;
};

}  // namespace mbt::tuned
