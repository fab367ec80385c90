// The part of the limits that the library keeps to itself.
#pragma once

#include <mbt/limits.hpp>

namespace mbt {

/// While this lives, check_limits() throws in no thread. It is for the few milliseconds that it
/// takes to turn unfinished work into an answer, once a limit has ended that work.
class LimitsSuspended {
 public:
  LimitsSuspended();
  ~LimitsSuspended();
  LimitsSuspended(const LimitsSuspended&) = delete;
  LimitsSuspended& operator=(const LimitsSuspended&) = delete;
};

}  // namespace mbt
