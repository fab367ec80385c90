// Exact optima: the moves that the search in doubles cannot rule out, evaluated in integers.
#pragma once

#include <absl/container/node_hash_map.h>

#include <mbt/optimum.hpp>
#include <optional>

#include "enumerators/general/search.hpp"

namespace mbt::general {

/// Throws LimitError if the diagram cannot hold the system.
Layers layers_for_diagram(const System& system);

class ExactSolver {
 public:
  explicit ExactSolver(Search& search);

  Rational optimal_cost();

  // Of equally good tests, `ties` picks one. It must be that of the diagram; if it is empty, the
  // pick is any, and is found sooner.
  std::optional<int> first_test(std::optional<TieOrder> ties);
  Strategy strategy(std::optional<TieOrder> ties);

 private:
  struct Solved {
    /// Times `scale_`, which makes every expected cost whole.
    Integer cost;
    Slot best;
  };

  const Solved& solved(MinorId id);
  Integer cost_of(MinorId id, Slot slot);
  Slot best_slot(MinorId id, std::optional<TieOrder> ties);

  Search& search_;
  Diagram& diagram_;
  Integer scale_ = 1;
  /// By variable, times `scale_`.
  std::vector<Integer> costs_;
  absl::node_hash_map<MinorId, Solved> solved_;
};

}  // namespace mbt::general
