// Strategies followed one test at a time, without their graphs, which can be exponentially large.
// Each returns what it has seen, and makes the same tests as run() does on the graph.
#pragma once

#include <mbt/strategy.hpp>
#include <vector>

namespace mbt {

Assignment run_order(const Instance& instance, const std::vector<int>& order,
                     const OutcomeSource& outcomes);
Assignment run_opt1(const Instance& instance, int budget, const OutcomeSource& outcomes);
/// The instance must have one class.
Assignment run_k_of_n(const Instance& instance, const OutcomeSource& outcomes);

/// A heuristic for any matroid and any costs, with no bound on how far it is from the optimum. One
/// side tests by increasing cost per chance of a 1, the other by increasing cost per chance of a 0;
/// the side that will then have spent less goes next. It skips what the active variables span.
Assignment run_two_sided(const Instance& instance, const OutcomeSource& outcomes);

/// The same as a decision tree. Throws LimitError above 16 variables.
Strategy two_sided(const Instance& instance);

}  // namespace mbt
