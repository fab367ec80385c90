// The least loss and a strategy that attains it, in exact arithmetic on the moves that survive the
// search in doubles. All optimal moves survive, so ties fall as they do in the plain table.
#pragma once

#include <absl/container/node_hash_map.h>

#include <mbt/strategy.hpp>
#include <optional>
#include <vector>

#include "enumerators/partition/search/float_search.hpp"
#include "enumerators/partition/search/integer_scale.hpp"

namespace mbt::tuned {

class ExactSearch {
 public:
  /// The loss is the cost of the tests. With a `price`, a strategy may stop at will, and loses that
  /// too if it ends without a 0-certificate. Throws LimitError if the search does not fit.
  explicit ExactSearch(const Model& model, const std::optional<Rational>& price = {},
                       double most_states = kInfinity);

  Rational least_loss() { return scale_.value_of(solve(model_.root()).loss); }

  /// The expected cost of the tests of one strategy whose loss is least.
  Rational expected_cost() { return scale_.value_of(expected_cost(model_.root())); }

  /// A measure of the work done so far.
  std::size_t states_visited() const {
    return solutions_.size() + (filter_ ? filter_->states_visited() : 0);
  }

  /// The earliest optimal first test. Empty if it is best to stop at once.
  std::optional<int> first_test();

  /// A strategy of least loss. It stops wherever stopping is as good as going on.
  Strategy strategy(TieOrder ties);

 private:
  /// A move that any class in the state `from` can make.
  struct Choice {
    StateId from;
    Move move;
  };
  struct Solution {
    Integer loss;
    /// All moves that attain `loss`. Empty if stopping attains it.
    absl::InlinedVector<Choice, 1> choices;
  };
  class Walk;

  const Solution& solve(const JointState& state);
  /// The expected cost from `state` on, if the first of the optimal moves is made everywhere.
  const Integer& expected_cost(const JointState& state);

  const Model& model_;
  IntegerScale scale_;
  bool may_stop_;
  Integer nothing_ = 0;
  Integer loss_of_stopping_;
  /// The search in doubles. Empty if the price is outside the range of doubles; then every move is
  /// tried.
  std::optional<FloatSearch> filter_;
  absl::node_hash_map<JointState, Solution, ByBytes, ByBytes> solutions_;
  absl::node_hash_map<JointState, Integer, ByBytes, ByBytes> expected_costs_;
};

}  // namespace mbt::tuned
