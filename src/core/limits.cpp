// A thread per scope watches the clock and the resident memory, so that the loops that do the work
// only have to read one counter.
#include <fmt/format.h>
#include <gmp.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <mbt/limits.hpp>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "src/core/host.hpp"
#include "src/core/memory.hpp"

namespace mbt {
namespace {

using Clock = std::chrono::steady_clock;

constexpr double kMebibyte = 1 << 20;

struct ActiveLimits {
  Clock::time_point started;
  std::optional<std::chrono::duration<double>> time;
  std::size_t memory_bytes;
};

/// How many scopes, and interruptions, want work to end.
std::atomic<int> alarms = 0;
std::atomic<bool> interrupted = false;
std::mutex scopes_mutex;
std::vector<const ActiveLimits*> scopes;

std::size_t default_memory_limit() { return resident_bytes() + free_bytes() / 5 * 4; }

std::string in_units(double bytes) {
  const double mebibytes = bytes / kMebibyte;
  if (mebibytes < 10240) return fmt::format("{:.0f} MiB", mebibytes);
  if (mebibytes < 1e9) return fmt::format("{:.0f} GiB", mebibytes / 1024);
  return "more than 1,000 TiB";
}

/// Which limit has been passed, in words.
std::optional<std::string> breach_of(const ActiveLimits& limits) {
  if (limits.time && Clock::now() - limits.started >= *limits.time) {
    return fmt::format("the time limit of {:g} s was reached", limits.time->count());
  }
  if (resident_bytes() > limits.memory_bytes) release_freed_memory();
  if (resident_bytes() <= limits.memory_bytes) return std::nullopt;
  return fmt::format("the memory limit of {} was reached",
                     in_units(static_cast<double>(limits.memory_bytes)));
}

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

class LimitScope::Watchdog {
 public:
  explicit Watchdog(const Limits& limits)
      : limits_{Clock::now(), limits.time, limits.memory_bytes.value_or(default_memory_limit())} {
    look();
    thread_ = std::thread([this] { watch(); });
    const std::lock_guard lock(scopes_mutex);
    scopes.push_back(&limits_);
  }

  ~Watchdog() {
    {
      const std::lock_guard lock(scopes_mutex);
      std::erase(scopes, &limits_);
      closing_ = true;
    }
    wake_.notify_one();
    thread_.join();
    if (ringing_) --alarms;
  }

 private:
  void look() {
    const bool breached = breach_of(limits_).has_value();
    if (breached != ringing_) alarms += breached ? 1 : -1;
    ringing_ = breached;
  }

  void watch() {
    std::unique_lock lock(scopes_mutex);
    while (!wake_.wait_for(lock, std::chrono::milliseconds(10), [this] { return closing_; })) {
      try {
        look();
      } catch (const std::bad_alloc&) {  // NOLINT(bugprone-empty-catch)
        // The threads that do the work meet the same shortage, and report it.
      }
    }
  }

  ActiveLimits limits_;
  bool ringing_ = false;
  bool closing_ = false;
  std::condition_variable wake_;
  std::thread thread_;
};

LimitScope::LimitScope(const Limits& limits) : watchdog_(std::make_unique<Watchdog>(limits)) {
  exit_cleanly_when_gmp_runs_out();
}

LimitScope::~LimitScope() = default;

void check_limits() {
  if (alarms.load(std::memory_order_relaxed) == 0) return;
  check_interrupt();
  const std::lock_guard lock(scopes_mutex);
  for (const ActiveLimits* limits : scopes) {
    if (const auto breach = breach_of(*limits)) throw LimitError(*breach);
  }
}

std::size_t memory_available() {
  const std::lock_guard lock(scopes_mutex);
  std::size_t limit = scopes.empty() ? default_memory_limit() : scopes.front()->memory_bytes;
  for (const ActiveLimits* limits : scopes) limit = std::min(limit, limits->memory_bytes);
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
