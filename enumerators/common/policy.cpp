#include "enumerators/common/policy.hpp"

#include <fmt/format.h>

#include <mbt/limits.hpp>
#include <memory>
#include <mutex>
#include <utility>

#include "src/core/rule.hpp"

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
  double tests = 0;
  return graph_of_tests(instance, [&](const Assignment& known, const ElementSet& /*path*/) {
    const std::optional<int> next = checked_test(policy, known);
    if (next) bounds::require_small_graph(++tests, known.size());
    return next;
  });
}

}  // namespace mbt
