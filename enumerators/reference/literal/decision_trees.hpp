// Every deterministic strategy and every deterministic pruning, one decision tree at a time.
//
// Both are sets of trees in which each position offers a few choices, whatever was chosen
// elsewhere. So they can be counted without being listed, and the i-th tree can be built directly:
// listing is counting up, and a uniform sample is a random index.
#pragma once

#include <cstdint>
#include <functional>
#include <mbt/algorithms.hpp>
#include <mbt/strategy.hpp>
#include <vector>

namespace mbt {

class TreeSet {
 public:
  /// A test, and the positions that its outcomes lead to.
  struct Choice {
    int variable;
    Strategy::Round round;
    int on_zero;
    int on_one;
  };

  static constexpr std::uint64_t kMostListed = 100'000'000;

  /// Adds a position and returns its index. Its choices must lead to earlier positions, and the
  /// last position added is the root. Throws LimitError if the number of trees has too many digits
  /// to store.
  int add_position(bool may_stop, std::vector<Choice> choices);

  const Integer& count() const { return positions_.back().count; }
  /// Builds the tree with this index; it shares no test nodes. Throws InputError unless 0 <= index
  /// < count().
  Strategy at(const Integer& index) const;
  /// Throws LimitError, before the first visit, if there are more than `most` trees.
  void for_each(const std::function<void(const Strategy&)>& visit,
                std::uint64_t most = kMostListed) const;

 private:
  struct Position {
    bool may_stop;
    std::vector<Choice> choices;
    Integer count;
  };

  const Position& position(int id) const { return positions_[static_cast<std::size_t>(id)]; }
  NodeId build(int id, Integer index, Strategy& tree) const;

  std::vector<Position> positions_;
};

enum class Stopping {
  /// Evaluation strategies: each path ends at its first certificate.
  AtCertificate,
  /// All decision trees: a path may end before a certificate, or go on past one.
  Anywhere
};

/// Throws LimitError above 11 variables. Listing is practical up to 5, or 4 with `Anywhere`.
TreeSet all_strategies(const Instance& instance, Stopping stopping);

/// The prunings of the tree that `strategy` unfolds to, from the one that tests nothing to the
/// whole tree. Throws InputError if the strategy has coins.
TreeSet all_prunings(const Strategy& strategy, StopAt stop_at);

}  // namespace mbt
