// Large systems with costs: exact answers for one class, and proved gaps for many.
#pragma once

#include "tests/bench/work.hpp"

namespace mbt::bench {

std::vector<Work> system_work();
std::vector<Target> system_targets();

}  // namespace mbt::bench
