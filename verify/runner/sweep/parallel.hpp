// The runner's one parallel loop. It hands out indices in increasing order, so "the first index
// that ..." has one answer however many threads there are.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

namespace mbt::runner {

/// The least index below `count` that passes `test`. All smaller ones have been tested, and a few
/// larger ones may have been. An exception ends the loop and is rethrown.
std::optional<std::size_t> find_first_index(std::size_t count,
                                            const std::function<bool(std::size_t)>& test);

void for_each_index(std::size_t count, const std::function<void(std::size_t)>& visit);

}  // namespace mbt::runner
