// A group is one class, or a few that are solved together, as a graph of states.
#pragma once

#include <optional>
#include <vector>

#include "enumerators/partition/bounds/scaled_instance.hpp"
#include "enumerators/partition/search/state_graph.hpp"

namespace mbt::bounds {

struct Group {
  /// A move names its variable, and the root is the last state. At every price the graph holds a
  /// strategy that is optimal under the lowered costs.
  tuned::StateGraph graph;
  /// The chance that all its classes are satisfied.
  double satisfied = 1;
  /// For a class with lowered costs: its optimal cost under the true ones.
  std::optional<double> true_optimum{};

  tuned::StateId root() const { return graph.size() - 1; }
};

/// About the moves of the smallest graph that the class can have.
double least_moves(const PartitionClass& part);

/// Lowers the costs of the class in `lowered` if it must, to keep to about `most_moves`.
Group group_of_class(const Instance& instance, const ScaledInstance& scale, const KOfNRule& rule,
                     const ClassFigures<double>& figures, double most_moves,
                     std::vector<RoundedVariable>& lowered);

/// All pairs of their states.
Group joined(const Group& first, const Group& second, const ScaledInstance& scale);

}  // namespace mbt::bounds
