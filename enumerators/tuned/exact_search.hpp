// The least loss and a strategy that attains it, in exact arithmetic on the moves that survive the
// search in doubles. All optimal moves survive, so ties fall as they do in the plain table.
#pragma once

#include <absl/container/node_hash_map.h>

#include <mbt/strategy.hpp>
#include <optional>
#include <vector>

#include "enumerators/tuned/float_search.hpp"
#include "enumerators/tuned/integer_scale.hpp"

namespace mbt::tuned {

class ExactSearch {
 public:
  /// The loss is the cost of the tests. With a `price`, a strategy may stop at will, and loses that
  /// too if it ends without a 0-certificate. Throws LimitError if the instance does not fit.
  explicit ExactSearch(const Instance& instance, const std::optional<Rational>& price = {});

  Rational least_loss() { return scale_.value_of(solve(model_.root()).loss); }

  /// Empty if it is best to stop at once.
  std::optional<int> first_test();

  /// It stops wherever stopping is as good as going on.
  Strategy strategy(TieOrder ties);

 private:
  /// A move, for any class that is in the state `from`.
  struct Choice {
    StateId from;
    Move move;
  };
  struct Solution {
    Integer loss;
    /// All that attain it; none if stopping does.
    absl::InlinedVector<Choice, 1> choices;
  };
  class Walk;

  const Solution& solve(const JointState& state);
  std::vector<BoundedMove> moves_to_try(const JointState& state);

  Model model_;
  IntegerScale scale_;
  bool may_stop_;
  /// Empty at a price that doubles cannot hold.
  std::optional<FloatSearch> filter_;
  absl::node_hash_map<JointState, Solution> solutions_;
};

}  // namespace mbt::tuned
