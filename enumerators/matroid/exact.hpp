// Exact optima: the moves that the search in doubles cannot rule out, evaluated in integers.
#pragma once

#include <absl/container/node_hash_map.h>

#include <cstdint>
#include <mbt/optimum.hpp>
#include <optional>

#include "enumerators/matroid/search.hpp"

namespace mbt::general {

/// Throws LimitError if the diagram cannot hold the system.
Layers layers_for_diagram(const System& system);

class ExactSolver {
 public:
  explicit ExactSolver(Search& search);

  Rational optimal_cost();

  // Of equally good tests, the tie order of the diagram picks one. Finding them all takes longer.
  enum class Ties : std::uint8_t { OfFirstTest, OfEveryTest };
  std::optional<int> first_test();
  Strategy strategy(Ties ties);

 private:
  struct Solved {
    /// Times `scale_`, which makes every expected cost whole.
    Integer cost;
    Slot best;
  };

  const Solved& solved(MinorId id);
  Integer cost_of(MinorId id, Slot slot);
  Slot slot_winning_ties(MinorId id);

  Search& search_;
  Diagram& diagram_;
  Integer scale_ = 1;
  /// By variable, times `scale_`.
  std::vector<Integer> costs_;
  absl::node_hash_map<MinorId, Solved> solved_;
};

}  // namespace mbt::general
