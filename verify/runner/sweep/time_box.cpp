#include "verify/runner/sweep/time_box.hpp"

#include <algorithm>
#include <utility>

#include "verify/runner/sweep/configured_claim.hpp"

namespace mbt::runner {
namespace {

constexpr std::uint64_t kSteps = 1000;

}  // namespace

TimeBox::TimeBox(std::string task, Seconds time) : time_(time) {
  progress_.emplace(std::move(task), kSteps);
  scope_.emplace(Limits{.time = time});
}

void TimeBox::show_progress() {
  const double share = std::min((Clock::now() - opened_) / time_, 1.0);
  const auto steps = static_cast<std::uint64_t>(share * (kSteps - 1));
  std::uint64_t shown = steps_shown_;
  if (steps > shown && steps_shown_.compare_exchange_strong(shown, steps)) {
    progress_->advance(steps - shown);
  }
}

bool TimeBox::close() {
  scope_.reset();
  progress_.reset();
  return Clock::now() - opened_ >= time_ && !limit_reached();
}

Seconds time_to_conclude(Seconds time) { return std::max(time, Seconds(10)); }

}  // namespace mbt::runner
