// For work that is meant to use up its time: tells the end of that time from any other limit.
#pragma once

#include <atomic>
#include <chrono>
#include <mbt/limits.hpp>
#include <optional>
#include <string>

#include "src/core/progress.hpp"

namespace mbt::runner {

using Seconds = std::chrono::duration<double>;

/// While it is open, check_limits() throws once the time is up.
class TimeBox {
 public:
  TimeBox(std::string task, Seconds time);

  /// Thread-safe.
  void show_progress();
  /// True if the time is up, and no interrupt or outer limit stands in the way of further work.
  bool close();

 private:
  using Clock = std::chrono::steady_clock;

  Seconds time_;
  Clock::time_point opened_ = Clock::now();
  std::atomic<std::uint64_t> steps_shown_ = 0;
  std::optional<Progress> progress_;
  std::optional<LimitScope> scope_;
};

/// How long confirming and shrinking may take after a box of `time`.
Seconds time_to_conclude(Seconds time);

}  // namespace mbt::runner
