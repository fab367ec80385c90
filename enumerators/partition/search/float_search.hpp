// Branch and bound in doubles over joint states. It decides nothing: it names the few moves that
// exact arithmetic has to look at.
//
// Invariant: each stored loss is, up to rounding, a lower bound on the true least loss of its
// state, and a loss that is marked solved is also the loss of a real strategy. A move is discarded
// only if a lower bound on it is above a solved loss by more than rounding can explain. So no
// optimal move is discarded.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <mbt/limits.hpp>
#include <optional>

#include "enumerators/partition/search/class_bound.hpp"
#include "src/core/progress.hpp"

namespace mbt::tuned {

/// The search needs more states than its caller allowed.
struct SearchTooLong : LimitError {
  SearchTooLong() : LimitError("the search for the optimum would take long") {}
};

class FloatSearch {
 public:
  /// `price` is the price of giving up, or kInfinity if that is not allowed. Throws LimitError if
  /// the search is not likely to fit in memory, or to end within `most_states`.
  FloatSearch(const Model& model, double price, double most_states = kInfinity);

  /// A few moves of a state without a certificate. All its optimal moves are among them.
  JointMoves contenders(const JointState& state);

  std::size_t states_visited() const { return entries_.size(); }

 private:
  struct Estimate {
    double loss;
    bool solved;
  };

  struct Entry {
    Estimate estimate;
    /// The best move that was found. Empty for giving up.
    std::optional<JointMove> winner;
    /// In a solved state: whether every other choice is surely worse than the winner.
    bool wins_clearly;
  };

  /// The state's least loss, or else a lower bound on it that is above `cutoff`.
  Estimate least_loss(const JointState& state, double cutoff);
  /// The loss of a move and the best play after it, or else a lower bound that is above `bar`.
  double loss_of(const JointState& state, const BoundedMove& move, double bar);
  double loss_of_giving_up(const JointState& state) const;
  void remember(const JointState& state, const Entry& entry);

  const Model& model_;
  double price_;
  double most_states_;
  ClassLosses class_losses_;
  ClassBound bound_;
  absl::flat_hash_map<JointState, Entry, ByBytes, ByBytes> entries_;
  double bytes_per_state_;
  /// Only for a search that has grown large.
  std::optional<Progress> progress_;
};

}  // namespace mbt::tuned
