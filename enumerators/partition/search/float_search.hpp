// Branch and bound in doubles over joint states. It decides nothing: it names the few moves that
// exact arithmetic has to look at.
//
// Each number that it keeps is, up to rounding, at most the true loss. One that is marked solved is
// also, up to rounding, the loss of a real strategy. A move is discarded only where a number of the
// first kind is surely above one of the second.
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
  /// `price` is the last price of ClassLosses. Throws LimitError if the search is not likely to
  /// fit, or to end within `most_states`.
  FloatSearch(const Model& model, double price, double most_states = kInfinity);

  /// Moves of an open state, among them all that are optimal.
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
