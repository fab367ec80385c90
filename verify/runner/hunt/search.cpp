#include "verify/runner/hunt/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <mutex>
#include <utility>

#include "src/io/text.hpp"
#include "verify/runner/hunt/fuzz.hpp"
#include "verify/runner/hunt/generate.hpp"
#include "verify/runner/hunt/neighbour.hpp"
#include "verify/runner/sweep/conclude.hpp"
#include "verify/runner/sweep/parallel.hpp"
#include "verify/runner/sweep/time_box.hpp"

namespace mbt {
namespace runner {
namespace {

constexpr int kStartsPerClimb = 24;
/// A climb ends after this many steps without a worse figure, or at kMostSteps.
constexpr int kPatience = 120;
constexpr int kMostSteps = 1500;
constexpr Seconds kQuickCheck{0.02};

/// Totals whose indices all stand for `best`: a violating case if there is one, else the worst.
struct Summit {
  Totals totals{};
  Case best{};
};

class Climb {
 public:
  Climb(const ConfiguredClaim& configured, const SearchOptions& options, std::size_t index,
        TimeBox& box)
      : configured_(configured),
        domain_(*configured.claim().domain),
        options_(options),
        index_(index),
        box_(box),
        random_(options.seed, index) {}

  void run() {
    for (int start = 0; start < kStartsPerClimb && !summit_.totals.violated; ++start) {
      visit({draw_instance(domain_, options_.seed, index_ * kStartsPerClimb + start)});
    }
    if (!summit_.totals.worst) return;
    for (int step = 0, idle = 0; step < kMostSteps && idle < kPatience; ++step) {
      if (summit_.totals.violated) return;
      const std::optional<Case> next = neighbour();
      idle = next && visit(*next) ? 0 : idle + 1;
    }
  }

  Summit& summit() { return summit_; }

 private:
  std::optional<Case> neighbour() {
    const Instance& here = summit_.best.instance;
    const std::optional<Instance> there =
        try_build_within(domain_, random_neighbour(Draft::of(here), domain_, random_));
    if (!there) return std::nullopt;
    const bool may_grow = !options_.climbs && check_time_ < kQuickCheck;
    const int size = here.size() + (may_grow ? 1 + here.size() / 12 : 0);
    const std::size_t classes = here.classes().size() + (may_grow ? 1 : 0);
    const double states = state_count(here) * (may_grow ? 2 : 1);
    if (there->size() > std::max(domain_.max_variables, size) ||
        there->classes().size() > std::max<std::size_t>(domain_.max_classes, classes) ||
        state_count(*there) > std::max(domain_.max_states, states)) {
      return std::nullopt;
    }
    return Case{*there};
  }

  /// True if the figure got worse. On a tie it moves too, unless that adds variables.
  bool visit(const Case& given) {
    box_.show_progress();
    const auto started = std::chrono::steady_clock::now();
    std::optional<Outcome> outcome = configured_.attempt(given);
    if (!outcome) return false;
    const Figure& figure = configured_.claim().figure;
    const Totals entry = Totals::of(0, given, std::move(*outcome));
    const std::optional<Totals::Worst>& held = summit_.totals.worst;
    const bool worse =
        entry.worst && (!held || is_worse(figure, entry.worst->figure, held->figure));
    const bool level = entry.worst && held && entry.worst->figure == held->figure &&
                       given.instance.size() <= summit_.best.instance.size();
    if (worse || level || entry.violated) {
      summit_.best = given;
      check_time_ = std::chrono::steady_clock::now() - started;
    }
    summit_.totals.add(entry, figure);
    if (entry.violated) summit_.totals.worst = entry.worst;
    return worse;
  }

  const ConfiguredClaim& configured_;
  const Domain& domain_;
  const SearchOptions& options_;
  std::size_t index_;
  TimeBox& box_;
  Random random_;
  Summit summit_;
  Seconds check_time_{};
};

/// Adds a later climb. Nothing counts after the first one that found a violation.
void add_climb(Summit& all, Summit later, const Figure& figure) {
  if (all.totals.violated) return;
  const std::optional<Totals::Worst> held = all.totals.worst;
  const std::optional<Totals::Worst>& found = later.totals.worst;
  const bool better =
      later.totals.violated ||
      (found &&
       (!held || is_worse(figure, found->figure, held->figure) ||
        (found->figure == held->figure && complexity_of(later.best) < complexity_of(all.best))));
  all.totals.add(later.totals, figure);
  if (!better) return;
  all.totals.worst = found;
  all.best = std::move(later.best);
}

struct Searched {
  Summit summit{};
  std::size_t climbs = 0;
  std::optional<std::string> limit{};
};

Searched climb_until_done(const ConfiguredClaim& configured, const SearchOptions& options,
                          Seconds time) {
  Searched searched;
  std::mutex mutex;
  std::map<std::size_t, Summit> ahead;
  TimeBox box("searching " + configured.claim().id, time);
  const std::size_t most = options.climbs.value_or(std::numeric_limits<std::size_t>::max() / 2);
  find_first_index(most, [&](std::size_t index) {
    Climb climb(configured, options, index, box);
    std::optional<std::string> limit;
    try {
      climb.run();
    } catch (const LimitError& error) {
      limit = error.what();
    }
    const bool last = limit || climb.summit().totals.violated;
    const std::scoped_lock lock(mutex);
    if (limit) searched.limit = limit;
    ahead.emplace(index, std::move(climb.summit()));
    for (std::size_t& next = searched.climbs;
         !searched.summit.totals.violated && ahead.contains(next); ahead.erase(next++)) {
      add_climb(searched.summit, std::move(ahead.at(next)), configured.claim().figure);
    }
    return last;
  });
  if (box.close()) searched.limit.reset();
  return searched;
}

/// A record deserves a second opinion, though at some sizes the plain solvers cannot give one.
void confirm_figure(const ConfiguredClaim& configured, Seconds time, ClaimResult& result) {
  CheckSettings plain = configured.settings();
  plain.solver = Solver::Plain;
  try {
    const LimitScope scope({.time = time});
    if (ConfiguredClaim(configured.claim(), plain)(result.worst->witness).figure ==
        result.worst->value) {
      result.scope += "; the plain solvers confirm the worst figure";
    } else {
      result.verdict = Verdict::Incomplete;
      result.reason =
          "THE SOLVERS DISAGREE on the worst figure: a fault in the toolkit or the check";
    }
  } catch (const LimitError&) {
    result.scope += "; the worst figure is exact, but the plain solvers did not reach it in time";
  }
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
  const Seconds time = options.time.value_or(options.climbs ? Seconds(1e9) : Seconds(60));
  // A family is short enough to try every member.
  if (!claim.domain) return fuzz(claim, {.seed = options.seed, .time = time}, settings).result;

  const runner::Searched searched = runner::climb_until_done(configured, options, time);
  const runner::Totals& totals = searched.summit.totals;
  const Suite suite{.scope = fmt::format("{} on {} from random starts, from seed {}",
                                         counted(totals.entries, "instance"),
                                         counted(searched.climbs, "climb"), options.seed),
                    .size = totals.entries,
                    .at = [&](std::size_t) { return searched.summit.best; }};
  const LimitScope scope({.time = runner::time_to_conclude(time)});
  ClaimResult result = runner::conclude(configured, suite, {totals, searched.limit},
                                        runner::Coverage::Sample, Shrinking::On);
  if (result.verdict == Verdict::Holds && result.worst) {
    runner::confirm_figure(configured, std::clamp(time / 10, Seconds(1), Seconds(60)), result);
  }
  return result;
}

}  // namespace mbt
