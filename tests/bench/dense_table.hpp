// The baseline that a practical user would write: every joint state, in doubles, on one thread.
#pragma once

#include <mbt/instance.hpp>

namespace mbt::bench {

/// The optimal cost, up to rounding, for a partition matroid with unit costs.
double dense_table_cost(const Instance& instance);

}  // namespace mbt::bench
