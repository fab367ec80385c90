// q_S from its definition, with no densities and no order of pruning: the upper hull of all
// deterministic prunings. Mixtures fill in the hull, and can do no more.
#pragma once

#include <mbt/algorithms.hpp>
#include <mbt/claim.hpp>
#include <vector>

#include "src/core/unfolding.hpp"

namespace mbt::paper {

bool has_utility(Certificate held, Goal goal);
Rational utility_of(const Evaluation& measured, Goal goal);

/// One situation of a strategy, given that it is reached.
struct PrunedSubtree {
  Curve prunings;
  /// Without any pruning.
  Rational full_cost;
};

/// For each situation of unfold(). A pruning stops at once, or is a test and any pruning of either
/// child; dropping the points under a child's hull on the way is all that keeps this small.
std::vector<PrunedSubtree> hulls_of_subtrees(const Instance& instance, const Strategy& strategy,
                                             const std::vector<Situation>& situations, Goal goal);

/// Every deterministic pruning, built as a tree and measured.
std::vector<Evaluation> measure_all_prunings(const Instance& instance, const Strategy& strategy);

Curve hull_of(const std::vector<Evaluation>& prunings, Goal goal);

/// The case's own strategy if it has one. Otherwise DAGs that are elementary or not, one that goes
/// on past certificates and, for a few variables, a tree. Throws InputError unless the instance has
/// one class and unit costs, and the strategy no coins.
std::vector<NamedStrategy> strategies_to_prune(const Case& given);

/// Tests the variables in input order, whatever it sees, as a DAG with a node for each count.
Strategy test_in_input_order(int tests);

Domain pruning_domain();

/// Every k-of-n instance of up to `most_variables` over a grid, then `drawn` larger ones.
Suite pruning_suite(int most_variables, std::uint64_t seed, std::size_t drawn);

}  // namespace mbt::paper
