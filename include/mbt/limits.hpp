// The two ways in which a call ends without an answer, and the limits that bound all work.
#pragma once

#include <chrono>
#include <cstddef>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string_view>

namespace mbt {

/// The input is wrong. The message names the cause and the place.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The input is fine, but the work does not fit in the time or memory allowed, or was interrupted.
class LimitError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Chooses between two implementations that give the same results. The tuned one is fast. The plain
/// one, its twin, is slow and easy to read.
enum class Solver { Tuned, Plain };

struct Limits {
  std::optional<std::chrono::duration<double>> time{};
  /// If this is unset, the limit is 80% of the free memory.
  std::optional<std::size_t> memory_bytes{};
};

/// Puts the whole process under `limits` while it lives. An inner scope can only tighten them.
class LimitScope {
 public:
  explicit LimitScope(const Limits& limits);
  ~LimitScope();
  LimitScope(const LimitScope&) = delete;
  LimitScope& operator=(const LimitScope&) = delete;

 private:
  class Watchdog;
  std::unique_ptr<Watchdog> watchdog_;
};

/// Throws LimitError once a limit is passed. It costs one atomic load: call it in every long loop.
void check_limits();

/// What may still be allocated under the memory limit.
std::size_t memory_available();

/// Throws LimitError if `bytes` would not fit, before the work starts. The message names the
/// `work`, and gives `advice` on what would fit.
void require_memory(double bytes, std::string_view work, std::string_view advice);

/// Makes check_limits() throw from now on. Safe to call from a signal handler.
void interrupt() noexcept;

}  // namespace mbt
