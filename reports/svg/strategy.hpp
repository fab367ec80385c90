// The picture of a strategy as SVG.
#pragma once

#include <mbt/exhibit.hpp>
#include <string>

#include "reports/strategy_picture.hpp"

namespace mbt::report {

struct StrategyDrawing {
  std::string svg;
  double width;
  /// How many tests and coins were cut off, to keep the picture readable.
  int hidden_nodes;
};

StrategyDrawing draw_strategy(const NamedStrategy& named, const Instance& instance);

}  // namespace mbt::report
