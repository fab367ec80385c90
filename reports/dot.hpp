// A strategy in the DOT language of Graphviz.
#pragma once

#include <mbt/strategy.hpp>
#include <string>

namespace mbt {

/// Every node that the root leads to. A stop says which certificate is held there.
std::string strategy_dot(const Strategy& strategy, const Instance& instance);

}  // namespace mbt
