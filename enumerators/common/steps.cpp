#include "enumerators/common/steps.hpp"

#include <cstdint>
#include <mbt/limits.hpp>
#include <vector>

namespace mbt::bounds {
namespace {

struct SolverStep {
  enum class Goal : std::uint8_t { Bounds, Optimum };

  Goal goal;
  SolverEffort effort;
};

/// Cheap bounds come first, so that there is something to say whenever a limit ends the work.
std::vector<SolverStep> steps_for(const BoundsSettings& settings, bool is_easy) {
  using enum SolverEffort;
  std::vector<SolverStep> steps;
  const auto narrow = [&](SolverEffort effort) {
    steps.push_back({SolverStep::Goal::Bounds, effort});
  };
  const auto search = [&](SolverEffort effort) {
    if (settings.search != Search::None) steps.push_back({SolverStep::Goal::Optimum, effort});
  };
  const bool accepts_bounds = settings.gap && *settings.gap > 0;

  if (is_easy) search(Unlimited);
  narrow(accepts_bounds ? Brief : Slight);
  if (!settings.gap && !settings.until_limit) {
    search(settings.search == Search::Brief ? Brief : Long);
    narrow(Brief);
    return steps;
  }
  search(Brief);
  narrow(accepts_bounds ? Moderate : Brief);
  if (settings.search == Search::Usual) {
    // With a gap of 0 only the optimum will do, so no more work goes into bounds before it.
    if (accepts_bounds || !settings.gap) {
      search(Long);
      narrow(Long);
    }
    search(Unlimited);
  }
  narrow(Unlimited);
  return steps;
}

}  // namespace

std::optional<Answer> take_steps(Method& method, const BoundsSettings& settings, BestSoFar& best) {
  bool may_search = true;
  for (const SolverStep& step : steps_for(settings, method.is_easy())) {
    if (step.goal == SolverStep::Goal::Bounds) {
      method.narrow(step.effort, best);
    } else if (may_search) {
      std::optional<Answer> exact;
      // A search that outgrows the memory frees it again, so only the searching has to end.
      may_search = best.until_limit([&] { exact = method.optimum(step.effort, best); });
      if (exact) return exact;
      check_limits();
    }
    if (best.is_close_enough()) break;
  }
  if (settings.with_estimates && !best.bounds().is_within(fraction(5, 100))) {
    const auto effort = settings.search == Search::Brief ? SolverEffort::Brief : SolverEffort::Long;
    best.set_estimates(method.estimates(best.bounds().policy, effort));
  }
  return std::nullopt;
}

}  // namespace mbt::bounds
