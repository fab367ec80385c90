// The one parallel loop of the tuned solvers, which are themselves often called from inside one.
#pragma once

#include <cstddef>
#include <functional>

namespace mbt::tuned {

/// Runs task(0) to task(count - 1), on several threads if they have enough `moves` to go through.
void for_each_task(std::size_t count, std::size_t moves,
                   const std::function<void(std::size_t)>& task);

}  // namespace mbt::tuned
