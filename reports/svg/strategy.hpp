// A strategy drawn from the root down, with its shared nodes shared and a leaf on each stop.
#pragma once

#include <mbt/exhibit.hpp>
#include <string>

namespace mbt::report {

struct StrategyDrawing {
  std::string svg;
  /// Tests and coins that were cut off, to keep the picture readable.
  int hidden_nodes;
};

StrategyDrawing draw_strategy(const NamedStrategy& named, const Instance& instance);

/// How to read these strategies: it explains only the signs that they use.
std::string strategy_key(const std::vector<NamedStrategy>& strategies);

}  // namespace mbt::report
