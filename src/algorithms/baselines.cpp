// The classical strategies that the paper's introduction discusses.
#include <algorithm>
#include <mbt/algorithms.hpp>
#include <ranges>

#include "src/core/requirements.hpp"

namespace mbt {

// It always tests the k-th likeliest of the variables left, for the k still needed. The tested
// variables then form an interval of the sorted order, which a 1 extends upward and a 0 downward.
// So the next test depends on the last outcome as well as the counts: this is not elementary.
Strategy optimal_k_of_n(const Instance& instance, TieOrder ties) {
  require_k_of_n(instance, "k-of-n");
  const PartitionClass& only = instance.classes()[0];
  const std::vector<int> order = decreasing_order(instance, ties);
  require_memory(4.0 * only.k * only.zeros_needed() * sizeof(Strategy::Node), "k-of-n as a graph",
                 "it has two nodes for each count of ones and of zeros");
  Strategy strategy;
  // For each count of zeros, the node that follows a 1, with one more 1 than the current count.
  std::vector<NodeId> after_one(only.zeros_needed(), Strategy::kStop);
  for (int ones = only.k - 1; ones >= 0; --ones) {
    check_limits();
    NodeId after_zero = Strategy::kStop;
    for (int zeros = only.zeros_needed() - 1; zeros >= 0; --zeros) {
      const NodeId on_zero = after_zero;
      const NodeId on_one = after_one[zeros];
      if (ones > 0) after_one[zeros] = strategy.add_test(order[only.k - 1 - ones], on_zero, on_one);
      if (zeros > 0 || ones == 0) {
        after_zero = strategy.add_test(order[only.k - 1 + zeros], on_zero, on_one);
      }
    }
  }
  return strategy;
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

// Classes are independent and the first failure ends the work, so by an exchange argument each is
// evaluated optimally, in decreasing order of failure probability per expected cost.
Strategy best_depth_first(const Instance& instance) {
  require_partition(instance, "depth-first");
  require_unit_costs(instance, "depth-first");
  struct Step {
    int first_variable;
    Strategy strategy;
    Rational urgency;
  };
  std::vector<Step> steps;
  for (int index = 0; index < std::ssize(instance.classes()); ++index) {
    const PartitionClass& each = instance.classes()[index];
    if (each.k == 0) continue;
    const Instance alone = instance.only_class(index);
    Strategy strategy = optimal_k_of_n(alone);
    const Evaluation figures = evaluate(alone, strategy);
    steps.push_back({each.first, std::move(strategy), figures.zero_certificate / figures.cost});
  }
  std::stable_sort(steps.begin(), steps.end(), [](const Step& left, const Step& right) {
    return left.urgency > right.urgency;
  });

  Strategy all;
  for (const Step& step : std::views::reverse(steps)) {
    // A k-of-n strategy stops after a 1 exactly when its class is satisfied.
    const NodeId next_class = all.root();
    const NodeId shift = all.size() - 1;
    for (NodeId id = Strategy::kStop + 1; id < step.strategy.size(); ++id) {
      const Strategy::Node& node = step.strategy.node(id);
      all.add_test(step.first_variable + node.variable,
                   node.on_zero == Strategy::kStop ? Strategy::kStop : node.on_zero + shift,
                   node.on_one == Strategy::kStop ? next_class : node.on_one + shift);
    }
  }
  return all;
}

}  // namespace mbt
