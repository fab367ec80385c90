#include "enumerators/tuned/parallel.hpp"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

namespace mbt::tuned {

void for_each_task(std::size_t count, std::size_t moves,
                   const std::function<void(std::size_t)>& task) {
  constexpr std::size_t kMovesWorthAThread = 4000;
  if (count < 2 || moves < kMovesWorthAThread) {
    for (std::size_t index = 0; index < count; ++index) task(index);
    return;
  }
  // Isolated twice over: a waiting thread must not start another of the caller's cases on top of
  // this one, and a cancellation of the caller's loop must not skip tasks here in silence.
  tbb::this_task_arena::isolate([&] {
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::parallel_for(std::size_t{0}, count, task, tbb::simple_partitioner(), context);
  });
}

}  // namespace mbt::tuned
