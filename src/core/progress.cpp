#include "src/core/progress.hpp"

#include <mutex>
#include <utility>

namespace mbt {
namespace {

using namespace std::chrono_literals;

std::mutex listener_mutex;
std::function<void(const ProgressReport&)> current_listener;
std::atomic<bool> has_listener = false;
std::string current_status;
std::atomic<int> open_tasks = 0;

void report(ProgressReport progress) {
  const std::lock_guard lock(listener_mutex);
  progress.status = current_status;
  if (current_listener) current_listener(progress);
}

}  // namespace

void set_progress_listener(std::function<void(const ProgressReport&)> listener) {
  const std::lock_guard lock(listener_mutex);
  current_listener = std::move(listener);
  has_listener = current_listener != nullptr;
}

StatusLine::StatusLine() : is_shown_(has_listener && open_tasks == 0) {}

StatusLine::~StatusLine() { show(""); }

void StatusLine::show(std::string text) const {
  if (!is_shown_) return;
  {
    const std::lock_guard lock(listener_mutex);
    if (text == current_status) return;
    current_status = std::move(text);
  }
  report({"", 1, 0s});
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
