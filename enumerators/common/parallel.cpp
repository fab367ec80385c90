#include "enumerators/common/parallel.hpp"

#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>

namespace mbt {

std::optional<std::size_t> find_first_index(std::size_t count,
                                            const std::function<bool(std::size_t)>& test) {
  std::atomic<std::size_t> next = 0;
  std::atomic<std::size_t> end = count;
  std::mutex mutex;
  std::exception_ptr error;
  const auto work = [&] {
    for (std::size_t index = next++; index < end; index = next++) {
      try {
        // Isolated, so that a thread that waits inside a parallel solver does not start on another
        // index, which might need a lock that the first one holds.
        if (!tbb::this_task_arena::isolate([&] { return test(index); })) continue;
        const std::scoped_lock lock(mutex);
        end = std::min(end.load(), index);
      } catch (...) {
        // Left to TBB, the exception would cancel the solvers that other threads are inside, and
        // they would return with half of their work done.
        const std::scoped_lock lock(mutex);
        if (!error) error = std::current_exception();
        end = 0;
      }
    }
  };
  const auto threads = static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
  // With a context of its own, cancelling an enclosing loop cannot skip indices here in silence.
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::task_group group(context);
  for (std::size_t worker = 1; worker < std::min(threads, count); ++worker) group.run(work);
  group.run_and_wait(work);
  if (error) std::rethrow_exception(error);
  if (end == count) return std::nullopt;
  return end.load();
}

void for_each_index(std::size_t count, const std::function<void(std::size_t)>& visit) {
  find_first_index(count, [&](std::size_t index) {
    visit(index);
    return false;
  });
}

void for_each_task(std::size_t count, std::size_t moves,
                   const std::function<void(std::size_t)>& task) {
  constexpr std::size_t kMovesWorthAThread = 4000;
  if (count < 2 || moves < kMovesWorthAThread) {
    for (std::size_t index = 0; index < count; ++index) task(index);
    return;
  }
  // While it waits for these tasks, the calling thread must not start other work of its caller.
  tbb::this_task_arena::isolate([&] { for_each_index(count, task); });
}

}  // namespace mbt
