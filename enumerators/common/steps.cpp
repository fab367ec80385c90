#include "enumerators/common/steps.hpp"

#include <cstdint>
#include <vector>

#include "src/core/limits.hpp"

namespace mbt::bounds {
namespace {

struct SolverStep {
  enum class Goal : std::uint8_t { Bounds, Samples, Optimum };

  Goal goal;
  SolverEffort effort;
};

/// Cheap bounds come first, so that there is something to say whenever a limit ends the work.
std::vector<SolverStep> steps_for(const BoundsSettings& settings, const Method& method) {
  using enum SolverEffort;
  std::vector<SolverStep> steps;
  const auto narrow = [&](SolverEffort effort) {
    steps.push_back({SolverStep::Goal::Bounds, effort});
  };
  const auto search = [&](SolverEffort effort) {
    if (settings.search != Search::None) steps.push_back({SolverStep::Goal::Optimum, effort});
  };
  const auto sample = [&](SolverEffort effort) {
    if (settings.with_estimates) steps.push_back({SolverStep::Goal::Samples, effort});
  };
  const bool accepts_bounds = settings.gap && *settings.gap > 0;

  if (method.is_easy()) search(Unlimited);
  narrow(accepts_bounds ? Brief : Slight);
  if (!settings.gap && !settings.until_limit) {
    search(settings.search == Search::Brief ? Brief : Long);
    narrow(Brief);
    sample(settings.search == Search::Brief ? Slight : Moderate);
    return steps;
  }
  search(Brief);
  narrow(accepts_bounds ? Moderate : Brief);
  if (!settings.gap && settings.search == Search::Usual && method.is_within_reach()) {
    search(Unlimited);
  }
  // Samples prove nothing, so they wait if a proved gap was asked for.
  if (!settings.gap) sample(Moderate);
  if (settings.search == Search::Usual) {
    // With a gap of 0 only the optimum will do, so no more work goes into bounds before it.
    if (accepts_bounds || !settings.gap) {
      search(Long);
      narrow(Long);
      if (!settings.gap) sample(Long);
    }
    search(Unlimited);
  }
  narrow(Unlimited);
  sample(settings.until_limit ? Unlimited : Moderate);
  return steps;
}

}  // namespace

std::optional<Answer> take_steps(Method& method, const BoundsSettings& settings,
                                 const AnswerOptions& options, BestSoFar& best) {
  std::optional<Answer> exact;
  best.until_limit([&] {
    bool may_search = true;
    for (const auto [goal, effort] : steps_for(settings, method)) {
      if (goal == SolverStep::Goal::Bounds) method.narrow(effort, best);
      if (goal == SolverStep::Goal::Samples) method.sample(effort, best);
      if (goal == SolverStep::Goal::Optimum && may_search) {
        options.before_search();
        // A search that outgrows the memory frees it again, so only the searching has to end.
        may_search =
            best.until_limit([&, effort = effort] { exact = method.optimum(effort, best); });
      }
      if (exact || best.is_close_enough()) return;
      check_limits();
    }
  });
  if (exact || best.bounds().is_exact() || !settings.with_estimates) return exact;

  // However the work ended, a few samples are worth a tenth of a second more.
  const LimitsSuspended suspended;
  method.sample(SolverEffort::Slight, best);
  if (!best.bounds().is_within(fraction(5, 100)))
    best.set_estimates(method.estimates(best.bounds().policy));
  return std::nullopt;
}

}  // namespace mbt::bounds
