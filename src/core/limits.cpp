// A thread for each LimitScope watches the clock and the resident memory, so that the loops that do
// the work only have to read one counter. A child of fork() inherits the scopes but not their
// threads, so it starts new ones when it next checks the limits.
#include "src/core/limits.hpp"

#include <fmt/format.h>
#include <gmp.h>
#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <string>
#include <thread>
#include <tuple>
#include <vector>

#include "src/core/host.hpp"
#include "src/core/memory.hpp"
#include "src/core/step_budget.hpp"

namespace mbt {
namespace {

using Clock = std::chrono::steady_clock;

constexpr double kMebibyte = 1 << 20;

class WatchedLimits;

/// How many reasons check_limits() has to take a closer look: scopes whose limits are passed or
/// unwatched, and an interruption.
std::atomic<int> alarms = 0;
std::atomic<int> suspensions = 0;
std::atomic<bool> interrupted = false;
std::mutex scopes_mutex;
std::vector<WatchedLimits*> scopes;

std::size_t default_memory_limit() { return resident_bytes() + free_bytes() / 5 * 4; }

std::string in_units(double bytes) {
  const double mebibytes = bytes / kMebibyte;
  if (mebibytes < 10240) return fmt::format("{:.0f} MiB", mebibytes);
  if (mebibytes < 1e9) return fmt::format("{:.0f} GiB", mebibytes / 1024);
  return "more than 1,000 TiB";
}

/// The limits of one scope, and the thread that raises an alarm while they are passed.
/// `scopes_mutex` guards all that changes.
class WatchedLimits {
 public:
  explicit WatchedLimits(const Limits& limits)
      : time_(limits.time), memory_bytes_(limits.memory_bytes.value_or(default_memory_limit())) {
    const std::lock_guard lock(scopes_mutex);
    scopes.reserve(scopes.size() + 1);
    ensure_watcher();
    scopes.push_back(this);
  }

  ~WatchedLimits() {
    {
      const std::lock_guard lock(scopes_mutex);
      std::erase(scopes, this);
      closing_ = true;
      set_alarm(false);
    }
    if (!watcher_) return;
    watcher_->wake.notify_one();
    watcher_->thread.join();
  }

  std::size_t memory_bytes() const { return memory_bytes_; }

  /// Which limit has been passed, in words.
  std::optional<std::string> breach() const {
    if (time_ && Clock::now() - started_ >= *time_) {
      return fmt::format("the time limit of {:g} s was reached", time_->count());
    }
    if (resident_bytes() > memory_bytes_) release_freed_memory();
    if (resident_bytes() <= memory_bytes_) return std::nullopt;
    return fmt::format("the memory limit of {} was reached",
                       in_units(static_cast<double>(memory_bytes_)));
  }

  void ensure_watcher() {
    if (watcher_) return;
    const bool is_breached = breach().has_value();
    auto watcher = std::make_unique<Watcher>();
    watcher->thread = std::thread([this, &wake = watcher->wake] { watch(wake); });
    watcher_ = std::move(watcher);
    set_alarm(is_breached);
  }

  /// For a child of fork(). The thread does not exist there and cannot be joined, so it is leaked.
  void forget_watcher() {
    std::ignore = watcher_.release();
    set_alarm(true);
  }

 private:
  struct Watcher {
    std::condition_variable wake;
    std::thread thread;
  };

  void set_alarm(bool ringing) {
    if (ringing != ringing_) alarms += ringing ? 1 : -1;
    ringing_ = ringing;
  }

  void watch(std::condition_variable& wake) {
    std::unique_lock lock(scopes_mutex);
    while (!wake.wait_for(lock, std::chrono::milliseconds(10), [this] { return closing_; })) {
      try {
        set_alarm(breach().has_value());
      } catch (const std::bad_alloc&) {  // NOLINT(bugprone-empty-catch)
        // The threads that do the work meet the same shortage, and report it.
      }
    }
  }

  Clock::time_point started_ = Clock::now();
  std::optional<std::chrono::duration<double>> time_;
  std::size_t memory_bytes_;
  bool ringing_ = false;
  bool closing_ = false;
  std::unique_ptr<Watcher> watcher_;
};

/// The mutex is held across a fork, so that the child does not inherit it from a vanished thread.
[[maybe_unused]] const int kForkHandlers =
    pthread_atfork([] { scopes_mutex.lock(); }, [] { scopes_mutex.unlock(); },
                   [] {
                     for (WatchedLimits* scope : scopes) scope->forget_watcher();
                     suspensions = 0;
                     scopes_mutex.unlock();
                   });

// GMP cannot recover from a failed allocation and would abort. Exit code 3 means "no verdict".
void* allocated(void* block) {
  if (block != nullptr) return block;
  std::fputs("mbt: out of memory\n", stderr);
  std::_Exit(3);
}

void exit_cleanly_when_gmp_runs_out() {
  static std::once_flag once;
  std::call_once(once, [] {
    mp_set_memory_functions([](std::size_t bytes) { return allocated(std::malloc(bytes)); },
                            [](void* block, std::size_t /*old*/, std::size_t bytes) {
                              return allocated(std::realloc(block, bytes));
                            },
                            nullptr);
  });
}

}  // namespace

class LimitScope::Watchdog : public WatchedLimits {
  using WatchedLimits::WatchedLimits;
};

LimitScope::LimitScope(const Limits& limits) : watchdog_(std::make_unique<Watchdog>(limits)) {
  exit_cleanly_when_gmp_runs_out();
}

LimitScope::~LimitScope() = default;

LimitsSuspended::LimitsSuspended() { ++suspensions; }

LimitsSuspended::~LimitsSuspended() { --suspensions; }

void check_limits() {
  if (suspensions.load(std::memory_order_relaxed) > 0) return;
  StepBudget::spend(1);
  if (alarms.load(std::memory_order_relaxed) == 0) return;
  check_interrupt();
  const std::lock_guard lock(scopes_mutex);
  for (WatchedLimits* scope : scopes) {
    scope->ensure_watcher();
    if (const auto breach = scope->breach()) throw LimitError(*breach);
  }
}

std::size_t memory_available() {
  const std::lock_guard lock(scopes_mutex);
  std::size_t limit = scopes.empty() ? default_memory_limit() : scopes.front()->memory_bytes();
  for (const WatchedLimits* scope : scopes) limit = std::min(limit, scope->memory_bytes());
  return limit - std::min(limit, resident_bytes());
}

void require_memory(double bytes, std::string_view work, std::string_view advice) {
  // Asking the system would cost more than such small work does, and the watchdog covers it.
  if (bytes < kMebibyte) return;
  if (bytes > static_cast<double>(memory_available())) release_freed_memory();
  const auto available = static_cast<double>(memory_available());
  if (bytes <= available) return;
  throw LimitError(
      fmt::format("{} would need {} of memory by our estimate, and {} is available; {}", work,
                  in_units(bytes), in_units(available), advice));
}

void interrupt() noexcept {
  if (!interrupted.exchange(true)) ++alarms;
}

void check_interrupt() {
  if (interrupted) throw LimitError("interrupted");
}

void resume_after_interrupt() noexcept {
  if (interrupted.exchange(false)) --alarms;
}

}  // namespace mbt
