// The two kinds of state space, for state_space() to choose from.
#pragma once

#include <string_view>

#include "enumerators/reference/plain/state_space.hpp"

namespace mbt::plain {

std::unique_ptr<StateSpace> partition_space(const Instance& instance, double bytes_per_state,
                                            TieOrder ties);
std::unique_ptr<StateSpace> matroid_space(const Instance& instance, double bytes_per_state);

/// Throws LimitError unless the states fit in memory. To advise on what would fit, it assumes that
/// one more variable multiplies the states by `growth`, and it appends `hint`.
void require_room(double states, double bytes_per_state, double growth, std::string_view hint);

}  // namespace mbt::plain
