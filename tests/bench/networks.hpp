// Networks: exact optima, the quality and speed of advice, and a folder of the user's own.
#pragma once

#include "tests/bench/work.hpp"

namespace mbt::bench {

std::vector<Work> network_work();
std::vector<Target> network_targets();

}  // namespace mbt::bench
