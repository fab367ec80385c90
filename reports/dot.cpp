// Nodes are named by number, so a user's names appear only inside quoted labels.
#include "reports/dot.hpp"

#include <fmt/format.h>

#include "reports/audit/wording.hpp"
#include "reports/escape.hpp"
#include "reports/stops.hpp"

namespace mbt {
namespace {

using namespace report;

std::string stop_line(std::string_view name, Stop stop) {
  return fmt::format("  {} [shape=box, label=\"{}\"];\n", name, stop_text(stop));
}

std::string node_line(const Strategy& strategy, const Instance& instance, NodeId id) {
  const Strategy::Node& node = strategy.node(id);
  if (node.kind == Strategy::Kind::Coin) {
    return fmt::format("  n{} [shape=diamond, label=\"heads {}\"];\n", id,
                       brief(strategy.heads_probability(id)));
  }
  return fmt::format("  n{} [label=\"{}\"{}];\n", id, dot_label(variable_name(node, instance)),
                     node.round == Strategy::Round::Inside ? ", style=filled" : "");
}

}  // namespace

std::string strategy_dot(const Strategy& strategy, const Instance& instance) {
  const Strategy shown = strategy.trimmed();
  const Stops stops(shown, instance);
  std::string text = "digraph strategy {\n  ordering=out;\n";
  if (shown.root() == Strategy::kStop) text += stop_line("stop", stops.at_once());
  for (NodeId id = shown.root(); id > Strategy::kStop; --id) {
    const Strategy::Node& node = shown.node(id);
    const bool coin = node.kind == Strategy::Kind::Coin;
    text += node_line(shown, instance, id);
    for (const bool outcome : {false, true}) {
      const NodeId child = child_of(node, outcome);
      std::string target = fmt::format("n{}", child);
      if (child == Strategy::kStop) {
        target = fmt::format("stop{}_{:d}", id, outcome);
        text += stop_line(target, stops.after(id, outcome));
      }
      const char* label = coin ? (outcome ? "heads" : "tails") : (outcome ? "1" : "0");
      text += fmt::format("  n{} -> {} [label=\"{}\"{}];\n", id, target, label,
                          outcome ? "" : ", style=dashed");
    }
  }
  return text + "}\n";
}

}  // namespace mbt
