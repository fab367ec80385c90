// Strategies followed one test at a time, without their graphs, which can be exponentially large.
// Each returns what it has seen, and makes the same tests as run() does on the graph.
#pragma once

#include <mbt/strategy.hpp>
#include <vector>

namespace mbt {

Assignment run_order(const Instance& instance, const std::vector<int>& order,
                     const OutcomeSource& outcomes);
Assignment run_opt1(const Instance& instance, int budget, const OutcomeSource& outcomes);

}  // namespace mbt
