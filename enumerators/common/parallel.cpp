#include "enumerators/common/parallel.hpp"

#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>
#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>

#include "src/core/float_mode.hpp"

namespace mbt {
namespace {

/// A child of fork() inherits TBB's locks and its list of workers, but not the workers themselves.
/// So if this process is a child of one that had used TBB, its loops stay on the calling thread.
bool has_lost_workers() {
  static std::atomic<bool> lost = false;
  [[maybe_unused]] static const int kRegistered =
      pthread_atfork(nullptr, nullptr, [] { lost = true; });
  return lost;
}

}  // namespace

std::optional<std::size_t> find_first_index(std::size_t count,
                                            const std::function<bool(std::size_t)>& test) {
  if (has_lost_workers()) {
    for (std::size_t index = 0; index < count; ++index) {
      if (test(index)) return index;
    }
    return std::nullopt;
  }
  std::atomic<std::size_t> next = 0;
  std::atomic<std::size_t> end = count;
  std::mutex mutex;
  std::exception_ptr error;
  const auto work = [&] {
    const DefaultFloatMode float_mode;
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
  if (count < 2 || moves < kMovesWorthAThread || has_lost_workers()) {
    for (std::size_t index = 0; index < count; ++index) task(index);
    return;
  }
  // While it waits for these tasks, the calling thread must not start other work of its caller.
  tbb::this_task_arena::isolate([&] { for_each_index(count, task); });
}

}  // namespace mbt
