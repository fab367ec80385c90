// A heuristic of our own, for matroids and costs on which the paper's strategies are not defined.
#pragma once

#include <mbt/strategy.hpp>

namespace mbt {

/// A heuristic for any matroid and any costs, with no bound on how far it is from the optimum. One
/// side tests by increasing cost per chance of a 1, the other by increasing cost per chance of a 0;
/// the side that will then have spent less goes next. It skips what the active variables span.
Assignment run_two_sided(const Instance& instance, const OutcomeSource& outcomes);

/// The same as a decision tree. Throws LimitError above 16 variables.
Strategy two_sided(const Instance& instance);

}  // namespace mbt
