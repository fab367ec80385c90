// The exact optimum, from a search that computes in doubles.
//
// The search discards a test only if it is worse than the best by more than the rounding error. So
// the tests that are left in a minor include every optimal one that dominance leaves. They are
// evaluated here in integers, recursively, and the least cost among them is the exact optimum. The
// result therefore depends neither on rounding nor on the timing of threads.
#pragma once

#include <absl/container/node_hash_map.h>

#include <cstdint>
#include <mbt/optimum.hpp>
#include <optional>

#include "enumerators/matroid/search.hpp"

namespace mbt::general {

/// The layers from which the diagram of a system is built. Throws LimitError if it is too large.
Layers layers_for_diagram(const System& system);

class ExactSolver {
 public:
  explicit ExactSolver(MinorSearch& search);

  Rational optimal_cost();

  /// Where the tie order of the diagram must choose among equally good tests. Elsewhere any optimal
  /// test will do, which is quicker, since dominated tests can tie and must be searched to know.
  enum class Ties : std::uint8_t { OfNoTest, OfFirstTest, OfEveryTest };
  std::optional<int> first_test();
  Strategy strategy(Ties ties);

 private:
  struct Solved {
    /// The optimal cost times `scale_`, a common denominator of all expected costs.
    Integer cost;
    Slot best;
  };

  const Solved& solved(MinorId id);
  Integer cost_of(MinorId id, Slot slot);
  Slot slot_winning_ties(MinorId id);

  MinorSearch& search_;
  MinorDiagram& diagram_;
  Integer scale_ = 1;
  /// For each variable, its cost times `scale_`.
  std::vector<Integer> costs_;
  absl::node_hash_map<MinorId, Solved> solved_;
};

}  // namespace mbt::general
