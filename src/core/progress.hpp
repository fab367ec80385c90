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
  /// This is 1 when no task is running any more, for whatever reason the last one ended.
  double fraction_done;
  std::chrono::duration<double> estimated_time_left;
  /// The text of the StatusLine, if there is one.
  std::string status{};
};

/// The listener hears of a task at most five times a second, and only once the task has taken half
/// a second. It hears of every change of the status.
void set_progress_listener(std::function<void(const ProgressReport&)> listener);

/// What is known so far, for work whose length is not. It stays up until this is destroyed.
class StatusLine {
 public:
  StatusLine();
  ~StatusLine();
  StatusLine(const StatusLine&) = delete;
  StatusLine& operator=(const StatusLine&) = delete;

  /// False if nobody listens, or this work is only a part of a task that reports its own progress.
  bool is_shown() const { return is_shown_; }
  void show(std::string text) const;

 private:
  bool is_shown_;
};

/// A task with a known number of steps. Only the outermost task reports, so a solver inside an
/// audit stays quiet.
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
