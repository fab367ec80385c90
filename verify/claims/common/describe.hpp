// Writes a partial assignment in words, so that a violation can say where it happened.
#pragma once

#include <mbt/instance.hpp>
#include <string>

namespace mbt::paper {

/// Returns text such as "x1 = 0, x4 = 1", or "nothing known" if no variable is tested.
std::string describe(const Instance& instance, const Assignment& known);

}  // namespace mbt::paper
