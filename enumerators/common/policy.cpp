#include "enumerators/common/policy.hpp"

#include <absl/container/flat_hash_map.h>
#include <fmt/format.h>

#include <mbt/limits.hpp>
#include <memory>
#include <mutex>
#include <tuple>
#include <utility>
#include <vector>

namespace mbt {
namespace {

std::optional<int> checked_test(const Policy& policy, const Assignment& known) {
  check_limits();
  const std::optional<int> next = policy(known);
  if (!next || (*next >= 0 && *next < std::ssize(known) && known[*next] == Value::Unknown)) {
    return next;
  }
  throw InputError(fmt::format("the policy names {}, which is no untested variable", *next));
}

}  // namespace

Policy bounds::policy_of_graph(std::function<Strategy()> build) {
  struct Built {
    std::mutex mutex;
    std::optional<Strategy> graph;
  };
  return [build = std::move(build),
          built = std::make_shared<Built>()](const Assignment& known) -> std::optional<int> {
    {
      const std::lock_guard lock(built->mutex);
      if (!built->graph) built->graph = build();
    }
    for (NodeId at = built->graph->root(); at != Strategy::kStop;) {
      const Strategy::Node& node = built->graph->node(at);
      if (known[node.variable] == Value::Unknown) return node.variable;
      at = known[node.variable] == Value::One ? node.on_one : node.on_zero;
    }
    return std::nullopt;
  };
}

void bounds::require_small_graph(double nodes, std::size_t words) {
  constexpr double kMostNodes = 2e6;
  constexpr double kMostWords = 5e7;
  if (nodes <= kMostNodes && nodes * words <= kMostWords) return;
  throw LimitError("the graph of this strategy is too large to build");
}

Assignment run(const Instance& instance, const Policy& policy, const OutcomeSource& outcomes) {
  Assignment known = nothing_known(instance);
  while (const std::optional<int> next = checked_test(policy, known)) {
    known[*next] = outcomes(*next) ? Value::One : Value::Zero;
  }
  return known;
}

Strategy graph_of_policy(const Instance& instance, const Policy& policy) {
  struct Branch {
    int variable;
    NodeId on_zero;
  };
  Strategy strategy;
  absl::flat_hash_map<std::tuple<int, NodeId, NodeId>, NodeId> nodes;
  Assignment known = nothing_known(instance);
  std::vector<Branch> path;
  for (std::size_t leaves = 1;; ++leaves) {
    bounds::require_small_graph(static_cast<double>(leaves), known.size());
    while (const std::optional<int> next = checked_test(policy, known)) {
      path.push_back({*next, Strategy::kStop});
      known[*next] = Value::Zero;
    }
    NodeId finished = Strategy::kStop;
    for (; !path.empty() && known[path.back().variable] == Value::One; path.pop_back()) {
      const auto [variable, on_zero] = path.back();
      const auto [node, is_new] = nodes.try_emplace({variable, on_zero, finished});
      if (is_new) node->second = strategy.add_test(variable, on_zero, finished);
      finished = node->second;
      known[variable] = Value::Unknown;
    }
    if (path.empty()) return strategy;
    path.back().on_zero = finished;
    known[path.back().variable] = Value::One;
  }
}

}  // namespace mbt
