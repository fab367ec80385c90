// States and their moves in two flat arrays, for passes that stream through millions of them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "enumerators/common/rounding.hpp"
#include "enumerators/common/table.hpp"
#include "src/core/assertion.hpp"

namespace mbt::tuned {

using StateId = std::uint32_t;

inline constexpr StateId kZeroState = 0;
inline constexpr StateId kOneState = 1;
/// The states with this id or a higher one are open: they hold no certificate.
inline constexpr StateId kFirstOpenState = 2;

/// Names a test up to symmetry: one id stands for the equal variables of a class, in all classes
/// that are equal to it.
using TestId = std::uint32_t;

/// The probabilities of a test's two outcomes, and its cost as a share of the largest, in doubles.
struct RoundedTest {
  double zero;
  double one;
  double cost;
};

struct Move {
  TestId test;
  StateId on_zero;
  StateId on_one;
};

/// The graph is built from the leaves up, so every move leads to states with smaller ids.
class StateGraph {
 public:
  StateId size() const { return static_cast<StateId>(zero_chances_.size()); }
  std::size_t move_count() const { return moves_.size(); }

  std::span<const Move> moves(StateId state) const {
    return {moves_.data() + first_move_[state], moves_.data() + first_move_[state + 1]};
  }
  /// The position of a state's first move among all moves.
  std::size_t first_move(StateId state) const { return first_move_[state]; }

  /// The probability that f is 0, given this state. Underflow never makes it 0.
  double zero_chance(StateId state) const { return zero_chances_[state]; }

  void reserve(std::size_t states, std::size_t moves) {
    first_move_.reserve(states + 1);
    zero_chances_.reserve(states);
    moves_.reserve(moves);
  }

  void add_move(const Move& move) {
    MBT_ASSERT(move.on_zero < size() && move.on_one < size());
    moves_.push_back(move);
  }

  /// Adds a state, which gets the moves that were added since the previous state.
  StateId add_state(double zero_chance) {
    first_move_.push_back(moves_.size());
    zero_chances_.push_back(zero_chance);
    return size() - 1;
  }

  /// Adds a state, and computes its chance that f is 0 from its last move. Any of its moves would
  /// give the same chance.
  StateId add_state(const std::vector<RoundedTest>& odds) {
    const Move& move = moves_.back();
    const auto share = [&](double weight, StateId next) {
      if (weight == 0 || zero_chance(next) == 0) return 0.0;
      return std::max(weight * zero_chance(next), kLeastChance);
    };
    return add_state(share(odds[move.test].zero, move.on_zero) +
                     share(odds[move.test].one, move.on_one));
  }

  static double bytes_per_state(double moves_per_state) {
    return sizeof(std::size_t) + sizeof(double) + moves_per_state * sizeof(Move);
  }

 private:
  Table<std::size_t> first_move_{0, 0, 0};
  Table<double> zero_chances_{1, 0};
  Table<Move> moves_;
};

}  // namespace mbt::tuned
