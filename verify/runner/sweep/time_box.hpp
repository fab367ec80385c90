// Some work, such as a search, is meant to go on until its time is up. That ends it with a
// LimitError like any other limit, but is no failure. A TimeBox sets such a time, and tells the two
// apart.
#pragma once

#include <atomic>
#include <chrono>
#include <mbt/limits.hpp>
#include <optional>
#include <string>

#include "src/core/progress.hpp"

namespace mbt::runner {

using Seconds = std::chrono::duration<double>;

/// Until close() is called, check_limits() throws once the time is up.
class TimeBox {
 public:
  TimeBox(std::string task, Seconds time);

  /// Reports the share of the time that is gone as progress. Thread-safe.
  void show_progress();
  /// Lifts the time limit. Returns true if the time was up and nothing else, such as Ctrl-C or an
  /// outer limit, forbids further work.
  bool close();

 private:
  using Clock = std::chrono::steady_clock;

  Seconds time_;
  Clock::time_point opened_ = Clock::now();
  std::atomic<std::uint64_t> steps_shown_ = 0;
  std::optional<Progress> progress_;
  std::optional<LimitScope> scope_;
};

/// How long confirming and shrinking may take after a search or fuzzing run that had `time`.
Seconds time_to_conclude(Seconds time);

}  // namespace mbt::runner
