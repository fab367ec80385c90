// A partial assignment in words, for the context of a violation.
#pragma once

#include <mbt/instance.hpp>
#include <string>

namespace mbt::paper {

/// "x1 = 0, x4 = 1", or "nothing known".
std::string describe(const Instance& instance, const Assignment& known);

}  // namespace mbt::paper
