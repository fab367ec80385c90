#include "enumerators/common/answer.hpp"

#include <utility>

#include "enumerators/common/policy.hpp"

namespace mbt::bounds {

Answer answer_of_optimum(const std::shared_ptr<const Instance>& instance, const Optimum& optimum) {
  const auto graph = [instance] { return optimal_strategy(*instance); };
  return {{optimum.cost, optimum.cost, policy_of_graph(graph)},
          optimum.first_test,
          graph,
          [cost = optimum.cost] { return cost; }};
}

Answer answer_of_bounds(const std::shared_ptr<const Instance>& instance, CostBounds bounds,
                        std::optional<int> first_test) {
  const auto graph = [instance, policy = bounds.policy] {
    return graph_of_policy(*instance, policy);
  };
  return {std::move(bounds), first_test, graph,
          [instance, graph]() -> Rational { return evaluate(*instance, graph()).cost; }};
}

}  // namespace mbt::bounds
