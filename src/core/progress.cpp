#include "src/core/progress.hpp"

#include <mutex>
#include <utility>

namespace mbt {
namespace {

using namespace std::chrono_literals;

std::mutex listener_mutex;
std::function<void(const ProgressReport&)> current_listener;
std::atomic<int> open_tasks = 0;

void report(const ProgressReport& progress) {
  const std::lock_guard lock(listener_mutex);
  if (current_listener) current_listener(progress);
}

}  // namespace

void set_progress_listener(std::function<void(const ProgressReport&)> listener) {
  const std::lock_guard lock(listener_mutex);
  current_listener = std::move(listener);
}

Progress::Progress(std::string task, std::uint64_t total_steps)
    : task_(std::move(task)), total_steps_(total_steps), outermost_(open_tasks++ == 0) {}

Progress::~Progress() {
  --open_tasks;
  if (last_report_.load() != Clock::duration{}) report({task_, 1, 0s});
}

void Progress::advance(std::uint64_t steps) {
  if (!outermost_) return;
  const std::uint64_t done = done_ += steps;
  const Clock::duration elapsed = Clock::now() - started_;
  Clock::duration last = last_report_;
  if (done == 0 || done >= total_steps_ || elapsed < 500ms || elapsed - last < 200ms) return;
  if (!last_report_.compare_exchange_strong(last, elapsed)) return;
  const double share = static_cast<double>(done) / static_cast<double>(total_steps_);
  report({task_, share, elapsed * ((1 - share) / share)});
}

}  // namespace mbt
