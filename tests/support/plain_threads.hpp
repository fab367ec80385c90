// Stands in for oneTBB under the thread sanitizer; see tests/sanitize.sh.
//
// The sanitizer cannot see how an uninstrumented TBB hands work between threads, so it reports
// every task as a race, and suppressing those reports would hide the real ones with them. Here each
// task runs on a plain thread, whose start and end it does see. This has only what mbt uses.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <future>
#include <utility>
#include <vector>

namespace tbb {

namespace info {
/// Whatever the machine has, so that there is always something to race.
inline int default_concurrency() { return 3; }
}  // namespace info

inline thread_local int threads_in_arena = info::default_concurrency();

namespace this_task_arena {
inline int max_concurrency() { return threads_in_arena; }
template <typename Work>
auto isolate(const Work& work) {
  return work();
}
}  // namespace this_task_arena

struct global_control {
  enum parameter { max_allowed_parallelism };
  global_control(parameter /*which*/, std::size_t /*value*/) {}
  static std::size_t active_value(parameter /*which*/) { return info::default_concurrency(); }
};
struct task_group_context {
  enum kind { isolated };
  explicit task_group_context(kind /*which*/) {}
};

class task_arena {
 public:
  explicit task_arena(int threads) : threads_(threads) {}

  template <typename Work>
  auto execute(const Work& work) {
    struct Restore {
      int threads;
      ~Restore() { threads_in_arena = threads; }
    } const restore{std::exchange(threads_in_arena, threads_)};
    return work();
  }

 private:
  int threads_;
};

class task_group {
 public:
  task_group() = default;
  explicit task_group(task_group_context& /*context*/) {}

  template <typename Work>
  void run(const Work& work) {
    tasks_.push_back(std::async(std::launch::async, [work, threads = threads_in_arena] {
      task_arena(threads).execute(work);
    }));
  }

  template <typename Work>
  void run_and_wait(const Work& work) {
    work();
    wait();
  }

  void wait() {
    for (std::future<void>& task : std::exchange(tasks_, {})) task.get();
  }

 private:
  std::vector<std::future<void>> tasks_;
};

template <typename Index, typename Task, typename... Hints>
void parallel_for(Index first, Index end, const Task& task, Hints&&... /*hints*/) {
  std::atomic<Index> next = first;
  // Relaxed, so that taking an index does not order the tasks and hide a race between them.
  const auto take = [&] { return next.fetch_add(1, std::memory_order_relaxed); };
  const auto work = [&] {
    for (Index index = take(); index < end; index = take()) task(index);
  };
  task_group group;
  const Index workers = std::min(end - first, static_cast<Index>(threads_in_arena));
  for (Index worker = 1; worker < workers; ++worker) group.run(work);
  group.run_and_wait(work);
}

}  // namespace tbb
