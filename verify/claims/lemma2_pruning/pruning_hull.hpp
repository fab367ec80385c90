// Computes q_S, the best utility of a pruning of S at each budget, straight from its definition, so
// that Lemma 2 is judged without its own method. q_S is the upper hull of the points (cost,
// utility) of all deterministic prunings, since a randomized pruning is a mixture of those.
#pragma once

#include <mbt/algorithms.hpp>
#include <mbt/claim.hpp>
#include <vector>

#include "src/core/unfolding.hpp"

namespace mbt::paper {

bool has_utility(Certificate held, Goal goal);
Rational utility_of(const Evaluation& measured, Goal goal);

/// The hull of all prunings below one node of a strategy, given that the node is reached.
struct PrunedSubtree {
  Curve prunings;
  /// The expected cost below the node if nothing is pruned.
  Rational full_cost;
};

/// Returns the hull for each situation of unfold(), from the leaves up. A pruning either stops at
/// once, or makes the test and continues with a pruning of each child. Only the corners of the
/// children's hulls need to be combined, which keeps the work small.
std::vector<PrunedSubtree> hulls_of_subtrees(const Instance& instance, const Strategy& strategy,
                                             const std::vector<Situation>& situations, Goal goal);

/// Builds every deterministic pruning as a tree, and evaluates it.
std::vector<Evaluation> measure_all_prunings(const Instance& instance, const Strategy& strategy);

Curve hull_of(const std::vector<Evaluation>& prunings, Goal goal);

/// Returns the case's own strategy if it has one. Otherwise returns a varied set: DAGs that are
/// elementary or not, one that tests on after a certificate and, on few variables, a tree. Throws
/// InputError unless the instance has one class and unit costs, and the strategy has no coins.
std::vector<NamedStrategy> strategies_to_prune(const Case& given);

/// Returns a DAG that tests the first `tests` variables in input order whatever it sees. It has a
/// node for each count of ones and zeros.
Strategy test_in_input_order(int tests);

Domain pruning_domain();

/// Lists every k-of-n instance of up to `most_variables` variables with probabilities from a fixed
/// grid, and then `drawn` random instances.
Suite pruning_suite(int most_variables, std::uint64_t seed, std::size_t drawn);

}  // namespace mbt::paper
