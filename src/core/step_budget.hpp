// A limit on work that does not depend on the clock, for runs that must repeat exactly.
//
// A step is one call of check_limits(), which every long loop makes. Only the steps of the calling
// thread count, so the work must be kept to that thread.
#pragma once

#include <atomic>
#include <cstdint>
#include <mbt/limits.hpp>
#include <utility>

namespace mbt {

class StepBudget {
 public:
  explicit StepBudget(std::int64_t steps)
      : outer_(std::exchange(innermost(), this)), steps_left_(steps) {
    ++budgets_in_process_;
  }
  ~StepBudget() {
    --budgets_in_process_;
    innermost() = outer_;
  }
  StepBudget(const StepBudget&) = delete;
  StepBudget& operator=(const StepBudget&) = delete;

  /// Throws LimitError if this thread has a budget and that is used up.
  static void spend(std::int64_t steps) {
    // Nearly always no thread has a budget, and an atomic is quicker to read than a thread_local.
    if (budgets_in_process_.load(std::memory_order_relaxed) == 0 || innermost() == nullptr) return;
    innermost()->steps_left_ -= steps;
    if (innermost()->steps_left_ < 0) throw LimitError("the work allowed is used up");
  }

 private:
  static StepBudget*& innermost() {
    thread_local StepBudget* budget = nullptr;
    return budget;
  }

  static inline std::atomic<int> budgets_in_process_ = 0;
  StepBudget* outer_;
  std::int64_t steps_left_;
};

}  // namespace mbt
