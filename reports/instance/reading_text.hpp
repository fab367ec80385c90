// What a command took its input to mean, so that a misreading shows before the answer is believed.
#pragma once

#include <mbt/instance.hpp>
#include <string>

namespace mbt {

/// One line, such as "Read 5 variables (pumps: 2 of 3; power: 1 of 2)." `vertices` is the number of
/// a network's named vertices, which may include some that no edge touches.
std::string reading_text(const Instance& instance, std::size_t vertices = 0);

}  // namespace mbt
