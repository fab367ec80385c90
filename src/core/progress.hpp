// Lets long work say how far it is. The command line decides whether and how that is shown.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <string>

namespace mbt {

struct ProgressReport {
  std::string task;
  /// 1 exactly once, when the task ends for whatever reason.
  double fraction_done;
  std::chrono::duration<double> estimated_time_left;
};

/// Called at most five times a second, and only for tasks that have already taken half a second.
void set_progress_listener(std::function<void(const ProgressReport&)> listener);

/// Only the outermost task reports, so a solver inside an audit stays quiet.
class Progress {
 public:
  Progress(std::string task, std::uint64_t total_steps);
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// Thread-safe. It reads the clock, so call it per batch, not per state.
  void advance(std::uint64_t steps = 1);

 private:
  using Clock = std::chrono::steady_clock;

  std::string task_;
  std::uint64_t total_steps_;
  bool outermost_;
  Clock::time_point started_ = Clock::now();
  std::atomic<std::uint64_t> done_ = 0;
  std::atomic<Clock::duration> last_report_{};
};

}  // namespace mbt
