// A node of a strategy can be reached with different knowledge about f. Unfolding splits it into
// one situation per state of knowledge, and forgets what can no longer matter, so that a DAG stays
// small. Evaluation and pruning then work on situations and never think about matroids.
#pragma once

#include <mbt/limits.hpp>
#include <mbt/strategy.hpp>
#include <vector>

namespace mbt {

/// Thrown by validate(). Inside a claim's check it is a bug, and not a reason to skip the instance.
struct FaultyStrategy : InputError {
  using InputError::InputError;
};

/// A reader uses `node` to name the place in its file.
struct RepeatedTest : FaultyStrategy {
  RepeatedTest(NodeId upper, const std::string& message) : FaultyStrategy(message), node(upper) {}

  NodeId node;
};

struct Situation {
  /// The node of the strategy that acts here.
  NodeId node;
  Certificate held;
  /// These count along the first path found. In an elementary DAG or a tree, all paths agree.
  int tests_done;
  int zeros_seen;
  /// The indices of the situations after each outcome; unused at Strategy::kStop.
  int on_zero = -1;
  int on_one = -1;
};

/// The first situation is the start, and parents come before children. Validates the strategy.
std::vector<Situation> unfold(const Instance& instance, const Strategy& strategy);

/// The probability of going to `on_one` from a test or a coin.
const Rational& probability_of_one(const Instance& instance, const Strategy& strategy, NodeId id);

/// Builds a strategy with a node for each situation, which stops there with `stop_probability`.
Strategy refold(const Strategy& strategy, const std::vector<Situation>& situations,
                const std::function<Rational(int situation)>& stop_probability);

/// The strategy, cut off at the first start of a round at which it holds a certificate.
Strategy stop_at_certificate(const Instance& instance, const Strategy& strategy);

}  // namespace mbt
