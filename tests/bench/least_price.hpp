// The steps of `advise --strategy least-price` on large systems with costs.
#pragma once

#include "tests/bench/work.hpp"

namespace mbt::bench {

std::vector<Work> least_price_work();
std::vector<Target> least_price_targets();

}  // namespace mbt::bench
