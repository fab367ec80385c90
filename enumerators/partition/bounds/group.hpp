// A group is one class, or a few that are solved together, written out as a graph of states. The
// bounds treat different groups as independent, so larger groups give closer bounds.
#pragma once

#include <optional>
#include <vector>

#include "enumerators/partition/bounds/scaled_instance.hpp"
#include "enumerators/partition/search/state_graph.hpp"

namespace mbt::bounds {

struct ClassGroup {
  /// The `test` of a move is the index of its variable, and the root is the last state. At every
  /// price, the graph contains a strategy that is optimal under the lowered costs.
  tuned::StateGraph graph;
  /// The chance that all classes of the group are satisfied.
  double satisfied = 1;
  /// Set if the costs of the class were lowered: its optimal cost under the true costs.
  std::optional<double> true_optimum{};

  tuned::StateId root() const { return graph.size() - 1; }
};

/// About how many moves the smallest useful graph of this class has.
double least_moves(const PartitionClass& part);

/// The group of one class, with about `most_moves` moves at most. If that takes lower costs, they
/// are written to the class's entries in `lowered`.
ClassGroup group_of_class(const Instance& instance, const ScaledInstance& scale,
                          const KOfNRule& rule, const ClassFigures<double>& figures,
                          double most_moves, std::vector<RoundedVariable>& lowered);

/// The union of two groups. Its states are all pairs of their states.
ClassGroup joined(const ClassGroup& first, const ClassGroup& second, const ScaledInstance& scale);

}  // namespace mbt::bounds
