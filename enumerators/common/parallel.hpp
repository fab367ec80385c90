// The project's parallel loop. It hands out indices in increasing order, so "the first index that
// passes a test" has one answer however many threads there are. Loops may be nested: a solver runs
// its own loop inside the loop over the cases of a claim.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

namespace mbt {

/// Returns the least index below `count` that passes `test`. All smaller indices have been tested,
/// and a few larger ones may have been. An exception ends the loop and is rethrown. Every test runs
/// in the default floating-point mode.
std::optional<std::size_t> find_first_index(std::size_t count,
                                            const std::function<bool(std::size_t)>& test);

/// Runs visit(0) to visit(count - 1) on all threads.
void for_each_index(std::size_t count, const std::function<void(std::size_t)>& visit);

/// for_each_index() for use inside a solver. `moves` is the number of state transitions that the
/// tasks go through together; too few to pay for waking a thread stay on the calling thread.
void for_each_task(std::size_t count, std::size_t moves,
                   const std::function<void(std::size_t)>& task);

}  // namespace mbt
