#include "enumerators/common/best_so_far.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <new>
#include <utility>

#include "enumerators/common/rounding.hpp"
#include "src/core/assertion.hpp"

namespace mbt::bounds {

BestSoFar::BestSoFar(const std::shared_ptr<const Instance>& instance,
                     const BoundsSettings& settings, std::optional<Rational> upper_wanted)
    : gap_(settings.gap.value_or(0)), upper_wanted_(std::move(upper_wanted)) {
  const Policy in_input_order = [instance](const Assignment& known) -> std::optional<int> {
    if (certificate_of(*instance, known) != Certificate::None) return std::nullopt;
    return static_cast<int>(std::ranges::find(known, Value::Unknown) - known.begin());
  };
  CostBounds bounds{instance->variable(0).cost, 0, in_input_order};
  for (const Variable& each : instance->variables()) {
    if (each.cost < bounds.lower) bounds.lower = each.cost;
    bounds.upper += each.cost;
  }
  if (settings.with_estimates)
    confident_ = {0, bounds.upper, kFailureProbability, 0, settings.seed};
  best_ = answer_of_bounds(instance, std::move(bounds), 0);
}

void BestSoFar::offer(Answer found) {
  const Rational lower = found.bounds.lower;
  if (found.bounds.upper <= best_.bounds.upper) {
    found.bounds.lower = best_.bounds.lower;
    best_ = std::move(found);
  }
  offer_lower(lower);
}

void BestSoFar::offer_lower(const Rational& lower) {
  best_.bounds.lower = std::max(best_.bounds.lower, lower);
  MBT_ASSERT(best_.bounds.lower <= best_.bounds.upper);
  if (!status_.is_shown() || bounds().lower == 0) return;
  status_.show(fmt::format("Proved so far: {} to {}, a gap of {}%",
                           to_decimal(rounded_down(bounds().lower, 5), 5),
                           to_decimal(rounded_up(bounds().upper, 5), 5),
                           to_decimal(rounded_up(100 * (bounds().upper / bounds().lower - 1), 3))));
}

bool BestSoFar::is_close_enough() const {
  return bounds().is_within(gap_) || (upper_wanted_ && bounds().upper <= *upper_wanted_);
}

bool BestSoFar::until_limit(const std::function<void()>& work) {
  try {
    work();
    return true;
  } catch (const LimitError& error) {
    limit_ = error.what();
  } catch (const std::bad_alloc&) {
    limit_ = "out of memory";
  }
  return false;
}

void BestSoFar::set_confident(ConfidentBounds confident) { confident_ = std::move(confident); }

void BestSoFar::set_estimates(std::optional<CostEstimates> estimates) {
  best_.bounds.estimates = estimates;
}

Answer BestSoFar::answer() && {
  if (!is_close_enough()) best_.bounds.limit = std::move(limit_);
  if (confident_ && !bounds().is_exact()) {
    confident_->lower = std::clamp(confident_->lower, bounds().lower, bounds().upper);
    confident_->upper = std::clamp(confident_->upper, confident_->lower, bounds().upper);
    best_.bounds.confident = std::move(confident_);
  }
  return std::move(best_);
}

}  // namespace mbt::bounds
