#include "enumerators/common/best_so_far.hpp"

#include <algorithm>
#include <mbt/limits.hpp>
#include <new>
#include <utility>

#include "src/core/assertion.hpp"

namespace mbt::bounds {

BestSoFar::BestSoFar(const std::shared_ptr<const Instance>& instance, Rational gap)
    : gap_(std::move(gap)) {
  const Policy in_input_order = [instance](const Assignment& known) -> std::optional<int> {
    if (certificate_of(*instance, known) != Certificate::None) return std::nullopt;
    return static_cast<int>(std::ranges::find(known, Value::Unknown) - known.begin());
  };
  CostBounds bounds{instance->variable(0).cost, 0, in_input_order};
  for (const Variable& each : instance->variables()) {
    if (each.cost < bounds.lower) bounds.lower = each.cost;
    bounds.upper += each.cost;
  }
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

void BestSoFar::set_estimates(std::optional<CostEstimates> estimates) {
  best_.bounds.estimates = estimates;
}

Answer BestSoFar::answer() && {
  if (!is_close_enough()) best_.bounds.limit = std::move(limit_);
  return std::move(best_);
}

}  // namespace mbt::bounds
