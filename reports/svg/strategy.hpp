// A strategy drawn from the root down, with its shared nodes shared and a leaf on each stop.
#pragma once

#include <mbt/exhibit.hpp>
#include <string>

namespace mbt::report {

struct StrategyDrawing {
  std::string svg;
  double width;
  /// Tests and coins that were cut off, to keep the picture readable.
  int hidden_nodes;
};

StrategyDrawing draw_strategy(const NamedStrategy& named, const Instance& instance);

inline constexpr std::string_view kStrategyKey =
    "In a strategy, a test shows its variable and p, and goes on dashed after 0 and solid after 1; "
    "it is shaded if it is the second of its round. A hexagon is a coin, with its chance of the "
    "solid edge. A box is a stop: 0 or 1 with that certificate, ? with none, a dot if that varies.";

}  // namespace mbt::report
