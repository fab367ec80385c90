// The classical strategies that the paper's introduction discusses.
#include <mbt/algorithms.hpp>

#include "src/algorithms/depth_first.hpp"
#include "src/core/recheck.hpp"
#include "src/core/requirements.hpp"

namespace mbt {

Strategy optimal_k_of_n(const Instance& instance, TieOrder ties) {
  require_one_class(instance, "k-of-n");
  return DepthFirst{rules_of_classes(instance, ties)}.graph();
}

Strategy two_ended_round_robin(const Instance& instance, TieOrder ties) {
  require_k_of_n(instance, "round-robin");
  const std::vector<int> sorted = decreasing_order(instance, ties);
  std::vector<int> order(sorted.size());
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    order[i] = i % 2 == 0 ? sorted[i / 2] : sorted[sorted.size() - 1 - i / 2];
  }
  return fixed_order(instance, order);
}

Strategy best_depth_first(const Instance& instance) {
  require_partition(instance, "depth-first");
  Recheck::note_no_twin("the best depth-first strategy");
  return most_urgent_first(instance, rules_of_classes(instance)).graph();
}

}  // namespace mbt
