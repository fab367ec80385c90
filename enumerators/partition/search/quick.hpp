// The search for the optimum under a limit on its work, which does not depend on the clock.
#pragma once

#include <mbt/optimum.hpp>
#include <optional>

namespace mbt::tuned {

/// Whether the size of the instance alone shows that the search takes a few seconds at most.
bool is_quick(const Instance& instance);

/// The number of moves in the tables of the single classes. A move is one test in one state.
double class_moves(const Instance& instance);

/// Empty if the search would look at more than about `most_moves` moves of the whole instance.
std::optional<Optimum> optimal_cost_within(const Instance& instance, double most_moves);

}  // namespace mbt::tuned
