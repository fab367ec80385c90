// What a strategy can know, as a numbered graph that solvers, certificates and exports all walk.
//
// Partial assignments that leave the same problem are one state. A test always leads to a smaller
// number, so a dynamic program is a loop over the states and never recurses.
//
// States forget which of several interchangeable classes is which, but a strategy has to name its
// variables. It therefore follows a position, which remembers, and looks its state up.
#pragma once

#include <cstddef>
#include <mbt/strategy.hpp>
#include <memory>
#include <vector>

namespace mbt::plain {

using StateId = std::size_t;

inline constexpr StateId kZeroState = 0;
inline constexpr StateId kOneState = 1;
/// The states with this id or a higher one are open: they hold no certificate.
inline constexpr StateId kFirstOpenState = 2;

/// A state together with which class is which. Only the StateSpace that made a position can read
/// it.
using Position = std::vector<std::size_t>;

struct Move {
  int variable;
  StateId on_zero;
  StateId on_one;
};

class StateSpace {
 public:
  virtual ~StateSpace() = default;

  virtual StateId size() const = 0;
  /// The state in which nothing is tested yet. It is kOneState if f is constant.
  StateId root() const { return size() - 1; }

  /// The moves of an open state: the tests that can tell something about f, with only one of each
  /// set of interchangeable tests.
  std::vector<Move> moves(StateId state) const { return moves_at(position_of(state)); }

  /// Some position that belongs to this open state.
  virtual Position position_of(StateId state) const = 0;
  virtual std::vector<Move> moves_at(const Position& position) const = 0;
  /// The position after one of moves_at(position). The outcome must not complete a certificate.
  virtual Position after(Position position, int variable, bool active) const = 0;
};

/// Throws LimitError, before it builds anything large, unless `bytes_per_state` fit for each state.
/// `ties` says which of several interchangeable variables a move names.
std::unique_ptr<StateSpace> state_space(const Instance& instance, double bytes_per_state,
                                        TieOrder ties = {});

/// The number of bits in the product of all denominators, which bounds the denominator of any
/// expectation.
double denominator_bits(const Instance& instance);

/// An estimate of what one exact value of a state takes on the heap and in its table.
double bytes_per_value(const Instance& instance);

}  // namespace mbt::plain
