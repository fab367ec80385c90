// A strategy in the DOT language of Graphviz.
#pragma once

#include <mbt/strategy.hpp>
#include <string>

namespace mbt {

/// The graph of every node that the root leads to. Each stop is labelled with the certificate that
/// the strategy holds there.
std::string strategy_dot(const Strategy& strategy, const Instance& instance);

}  // namespace mbt
