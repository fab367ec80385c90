// From a strategy graph to a policy, and the limit on the size of a graph built from a policy.
#pragma once

#include <cstddef>
#include <functional>
#include <mbt/bounds.hpp>

namespace mbt::bounds {

/// The policy that follows a deterministic strategy. `build` makes that when it is first needed.
Policy policy_of_graph(std::function<Strategy()> build);

/// Throws LimitError if a graph under construction is too large. Building one of its nodes takes
/// `words` machine words of work or memory.
void require_small_graph(double nodes, std::size_t words);

}  // namespace mbt::bounds
