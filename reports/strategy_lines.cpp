#include "reports/strategy_lines.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/audit/wording.hpp"
#include "reports/stops.hpp"

namespace mbt::report {

std::vector<std::string> strategy_lines(const Strategy& strategy, const Instance& instance,
                                        std::size_t most) {
  const Strategy shown = strategy.trimmed();
  const Stops stops(shown, instance);
  if (shown.root() == Strategy::kStop) {
    return {fmt::format("no test: {}", stop_text(stops.at_once()))};
  }
  std::vector<NodeId> order{shown.root()};
  const auto target = [&](NodeId id, bool outcome) -> std::string {
    const NodeId child = child_of(shown.node(id), outcome);
    if (child == Strategy::kStop) return std::string(stop_text(stops.after(id, outcome)));
    const std::size_t line = std::ranges::find(order, child) - order.begin();
    if (line == order.size()) order.push_back(child);
    return line < most ? fmt::format("line {}", line + 1) : "...";
  };
  std::vector<std::string> lines;
  while (lines.size() < std::min(order.size(), most)) {
    const NodeId id = order[lines.size()];
    const Strategy::Node& node = shown.node(id);
    const std::string on_zero = target(id, false);
    const std::string on_one = target(id, true);
    const std::string step =
        node.kind == Strategy::Kind::Coin
            ? fmt::format("coin, heads with {}: tails -> {}, heads -> {}",
                          brief(shown.heads_probability(id)), on_zero, on_one)
            : fmt::format("test {}{}: 0 -> {}, 1 -> {}", variable_name(node, instance),
                          node.round == Strategy::Round::Inside ? " (same round)" : "", on_zero,
                          on_one);
    lines.push_back(fmt::format("{}. {}", lines.size() + 1, step));
  }
  if (const std::size_t rest = shown.size() - 1 - lines.size(); rest > 0) {
    lines.push_back("and " + counted(rest, "more node"));
  }
  return lines;
}

}  // namespace mbt::report
