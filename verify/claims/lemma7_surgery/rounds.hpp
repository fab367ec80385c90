// Round robins as trees with one node per round, which is how the paper draws and edits them.
//
// A node carries the chance that its round is run at all, so a distribution over prunings is again
// one tree (as in the paper's figures) and never a list of exponentially many. Nothing here is
// trusted: results are turned into a Strategy before they are measured or tested.
#pragma once

#include <array>
#include <cstdint>
#include <mbt/strategy.hpp>
#include <memory>
#include <span>
#include <vector>

namespace mbt::paper {

/// InsideOut's two lists: p <= 1/2 and p > 1/2.
enum class Side : std::uint8_t { Low, High };

inline Side opposite(Side side) { return side == Side::Low ? Side::High : Side::Low; }
Side side_of(const Instance& instance, int variable);

/// Stands for the missing variable of a round in which one list has run out.
inline constexpr int kAbsent = -1;

/// Returns the outcomes {0, 1}, or only {0} for kAbsent, so that one loop serves rounds of one test
/// and of two.
std::span<const int> values_of(int variable);

/// How many more zeros make a 0-certificate, and how many more ones a 1-certificate.
struct Needs {
  int zeros;
  int ones;

  bool has_certificate() const { return zeros <= 0 || ones <= 0; }
  Needs after(int value) const { return {zeros - 1 + value, ones - value}; }
  Needs after(int variable, int value) const { return variable == kAbsent ? *this : after(value); }

  bool operator==(const Needs&) const = default;
};

/// Returns the zeros and ones needed before any test. The instance must have one class.
Needs needs_of(const Instance& instance);

struct Round;
/// A null tree is the strategy that stops at once.
using Tree = std::shared_ptr<const Round>;

struct Round {
  /// The probability of running this round instead of stopping. It is always positive.
  Rational chance;
  int low;
  int high;
  std::array<Tree, 4> next{};

  int variable(Side side) const { return side == Side::Low ? low : high; }
  /// Returns the index into `next` for the outcome `own` on `side` and `other` on the opposite
  /// side.
  static int slot(Side side, int own, int other) {
    return side == Side::Low ? 2 * own + other : 2 * other + own;
  }
  const Tree& after(Side side, int own, int other) const { return next[slot(side, own, other)]; }
};

/// Builds a round that tests the variable `own` from the list `side` and `other` from the opposite
/// list. `next` is called with their two outcomes, in that order, and gives the subtree that
/// follows.
template <typename Next>
Tree make_round(const Rational& chance, Side side, int own, int other, const Next& next) {
  const bool low = side == Side::Low;
  Round round{chance, low ? own : other, low ? other : own};
  for (const int own_value : values_of(own)) {
    for (const int other_value : values_of(other)) {
      round.next[Round::slot(side, own_value, other_value)] = next(own_value, other_value);
    }
  }
  return std::make_shared<const Round>(std::move(round));
}

struct WeightedTree {
  Rational weight;
  Tree tree;
};

/// Returns one tree that follows each part with its weight, and stops with the remaining
/// probability. All parts must be prunings of the same round robin.
Tree mix(const std::vector<WeightedTree>& parts);

/// Returns the tree without the rounds that would start after a certificate.
Tree cut_at_certificates(const Tree& tree, Needs needs);

/// Converts a tree to a Strategy. Within a round the low test comes first, as in inside_out().
Strategy to_strategy(const Tree& tree);

/// Converts a deterministic RC-pruning of a round robin to a tree, from the node `start` on. Throws
/// InputError if it meets a coin.
Tree to_tree(const Instance& instance, const Strategy& pruning, NodeId start);

inline Tree to_tree(const Instance& instance, const Strategy& pruning) {
  return to_tree(instance, pruning, pruning.root());
}

}  // namespace mbt::paper
