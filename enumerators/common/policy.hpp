// Policies that need no theory, and the limit on turning one into a graph.
#pragma once

#include <cstddef>
#include <functional>
#include <mbt/bounds.hpp>

namespace mbt::bounds {

/// Follows a strategy without coins, which `build` makes when it is first needed.
Policy policy_of_graph(std::function<Strategy()> build);

/// Throws LimitError once a graph under construction has too many nodes, each of so many words.
void require_small_graph(double nodes, std::size_t words);

}  // namespace mbt::bounds
