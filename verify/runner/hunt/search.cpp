#include "verify/runner/hunt/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <map>
#include <mutex>
#include <utility>

#include "enumerators/common/parallel.hpp"
#include "src/io/text.hpp"
#include "verify/runner/hunt/by_size.hpp"
#include "verify/runner/hunt/climb.hpp"
#include "verify/runner/hunt/fuzz.hpp"

namespace mbt {
namespace runner {
namespace {

/// Climbs run in parallel, but their results are added up in the order of their indices. So the
/// number of threads does not change the result.
SearchResult climb_until_done(const ConfiguredClaim& configured, const SearchOptions& options,
                              Seconds time) {
  ClimbPlan common{.room = *configured.claim().domain,
                   .seed = options.seed,
                   .index = 0,
                   .may_outgrow = !options.climbs && !options.max_variables,
                   .stop_at_violation = !options.keep_going};
  if (options.max_variables) common.room = with_max_variables(common.room, *options.max_variables);
  if (options.from) common.starts = {*options.from};
  const auto is_final = [&](const CasesSeen& seen) {
    return common.stop_at_violation && seen.violated();
  };

  SearchResult searched{CasesSeen(configured)};
  std::mutex mutex;
  std::map<std::size_t, CasesSeen> ahead;
  TimeBox box("searching " + configured.claim().id, time);
  const std::size_t most = options.climbs.value_or(std::numeric_limits<std::size_t>::max() / 2);
  find_first_index(most, [&](std::size_t index) {
    ClimbPlan plan = common;
    plan.index = index;
    ClimbResult climbed = climb(configured, plan, box);
    const bool last = climbed.limit || is_final(climbed.seen);
    const std::scoped_lock lock(mutex);
    if (climbed.limit) searched.limit = climbed.limit;
    ahead.emplace(index, std::move(climbed.seen));
    for (std::size_t& next = searched.climbs; !is_final(searched.seen) && ahead.contains(next);
         ahead.erase(next++)) {
      searched.seen.add(ahead.at(next));
    }
    return last;
  });
  if (box.close()) searched.limit.reset();
  return searched;
}

/// Has the plain solvers compute the worst figure again, and says in the result whether they could.
void confirm_figure(const ConfiguredClaim& configured, Seconds time, ClaimResult& result) {
  const auto withhold_verdict = [&](std::string reason) {
    if (!result.counterexample) result.verdict = Verdict::Incomplete;
    result.reason = std::move(reason);
  };
  try {
    const LimitScope scope({.time = time});
    const std::optional<SecondOpinion> second = configured.second_opinion(result.worst->witness);
    if (second && second->outcome.figure == result.worst->value) {
      result.scope +=
          second->unconfirmed.empty()
              ? "; the plain solvers confirm the worst figure"
              : "; the worst figure is exact, but not confirmed by a second implementation of " +
                    join(second->unconfirmed);
    } else {
      withhold_verdict(
          "THE SOLVERS DISAGREE on the worst figure: a fault in the toolkit or the check");
    }
  } catch (const std::exception& error) {
    if (is_limit(error)) {
      result.scope +=
          "; the worst figure is exact, but not confirmed: it is beyond the plain solvers' time or "
          "memory";
    } else {
      withhold_verdict(CheckCrashed(error, result.worst->witness).what());
    }
  }
}

/// Throws InputError if the user's starting instance cannot be used. A climb would just skip it.
void require_start(const ConfiguredClaim& configured, const SearchOptions& options, Seconds time) {
  const Claim& claim = configured.claim();
  if (!claim.domain) {
    throw InputError(fmt::format("{} is about one family, and cannot start elsewhere", claim.id));
  }
  if (options.from->size() == 0) throw InputError("the instance to start from has no variables");
  if (options.max_variables && options.from->size() > *options.max_variables) {
    throw InputError(fmt::format("the instance to start from has {} variables, over the most of {}",
                                 options.from->size(), *options.max_variables));
  }
  const LimitScope scope({.time = time});
  const Outcome outcome = configured({*options.from});
  if (!outcome.figure && !outcome.violation) {
    throw InputError(fmt::format("{} has no figure on the instance to start from", claim.id));
  }
}

std::string search_scope(const Claim& claim, const SearchOptions& options,
                         const SearchResult& searched) {
  const std::uint64_t instances = searched.seen.instances();
  if (!claim.domain) {
    return fmt::format("{} of the members {} to {} of its family", instances, claim.family->least,
                       claim.family->most);
  }
  return fmt::format("{} on {} from {}, from seed {}", counted(instances, "instance"),
                     counted(searched.climbs, "climb"),
                     options.from ? "the given instance" : "random starts", options.seed);
}

ClaimResult search_and_conclude(const ConfiguredClaim& configured, const SearchOptions& options,
                                Seconds time) {
  const Claim& claim = configured.claim();
  SearchResult searched = !claim.domain     ? search_members(configured, options, time)
                          : options.by_size ? search_by_size(configured, options, time)
                                            : climb_until_done(configured, options, time);
  const LimitScope scope({.time = time_to_conclude(time)});
  ClaimResult result =
      searched.seen.conclude(search_scope(claim, options, searched), searched.limit);
  if (searched.growth) result.growth = std::make_shared<const Growth>(std::move(*searched.growth));
  return result;
}

}  // namespace
}  // namespace runner

ClaimResult search(const Claim& claim, const SearchOptions& options,
                   const CheckSettings& settings) {
  using runner::Seconds;
  const runner::ConfiguredClaim configured(claim, settings);
  if (claim.figure.name.empty()) {
    throw InputError(fmt::format("{} has no figure to make worse; try `fuzz`", claim.id));
  }
  if (options.max_variables && *options.max_variables < 1) {
    throw InputError("a search needs room for at least one variable");
  }
  const Seconds time = options.time.value_or(options.climbs ? Seconds(1e9) : Seconds(60));
  if (options.from) runner::require_start(configured, options, time);

  const bool goes_on = options.keep_going || options.by_size;
  // A claim with only a family needs every member tried. Fuzzing does that on all threads, but it
  // stops at a violation and knows no largest size.
  const bool climbs_or_lists = claim.domain || (claim.family && (goes_on || options.max_variables));
  ClaimResult result = climbs_or_lists
                           ? runner::search_and_conclude(configured, options, time)
                           : fuzz(claim, {.seed = options.seed, .time = time}, settings).result;
  if (!result.worst) return result;
  if (result.verdict == Verdict::Vacuous) {
    // A search is asked for the worst figure, and it has found one even if it tested no bound.
    result.only_measured = true;
    result.verdict = Verdict::Holds;
    result.reason.clear();
    result.scope += "; no case was binding, so the figure is all that this shows";
  }
  if (claim.domain &&
      (result.verdict == Verdict::Holds || (goes_on && result.verdict == Verdict::Refuted))) {
    runner::confirm_figure(configured, std::clamp(time / 10, Seconds(1), Seconds(60)), result);
  }
  return result;
}

}  // namespace mbt
