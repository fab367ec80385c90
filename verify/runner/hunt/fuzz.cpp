#include "verify/runner/hunt/fuzz.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <numeric>

#include "src/core/progress.hpp"
#include "src/core/random.hpp"
#include "verify/runner/hunt/cases_seen.hpp"
#include "verify/runner/hunt/generations.hpp"
#include "verify/runner/sweep/time_box.hpp"

namespace mbt {
namespace runner {
namespace {

using CaseListener = std::function<void(std::size_t index, const Case&, const Totals&)>;

struct FuzzRun {
  CasesSeen seen;
  /// How many instances have been tried, with or without an answer.
  std::uint64_t runs = 0;
  std::optional<std::string> limit{};

  /// Decides `cases` up to the first violation. Returns false if a violation or a limit ends the
  /// run.
  bool go_through(const ConfiguredClaim& configured, const Suite& cases,
                  const CaseListener& listener) {
    // The cases are stored, since making one again would throw once the time is up.
    std::vector<Case> made(cases.size);
    const Suite keeping{.size = cases.size,
                        .at = [&](std::size_t index) { return made[index] = cases.at(index); }};
    std::uint64_t decided = 0;
    SweepResult swept = sweep_to_first_violation(configured, {keeping, true},
                                                 [&](std::size_t index, const Totals& entry) {
                                                   ++decided;
                                                   listener(index, made[index], entry);
                                                 });
    Totals& totals = swept.totals;
    runs += totals.violated ? totals.violated->index + 1 : decided;
    limit = swept.limit;
    seen.add(std::move(totals), [&](std::size_t index) { return made[index]; });
    return !limit && !seen.violated();
  }
};

/// The family's members in random order. Each comes once, since deciding it again could show
/// nothing new.
Suite shuffled_members(const Family& family, std::uint64_t seed, std::size_t most) {
  std::vector<int> members(family.most - family.least + 1);
  std::iota(members.begin(), members.end(), family.least);
  Random(seed).shuffle(members);
  Suite suite;
  suite.add(std::min(most, members.size()),
            [&family, members](std::size_t index) { return family.member(members[index]); });
  return suite;
}

FuzzRun fuzz_until(const ConfiguredClaim& configured, std::uint64_t seed, std::size_t most,
                   const std::function<void()>& show_progress) {
  const Claim& claim = configured.claim();
  FuzzRun fuzzing{CasesSeen(configured)};
  if (!claim.domain) {
    fuzzing.go_through(configured, shuffled_members(*claim.family, seed, most),
                       [&](std::size_t, const Case&, const Totals&) { show_progress(); });
    return fuzzing;
  }
  Generations generations(claim, seed);
  for (bool more = true; more && fuzzing.runs < most;) {
    Suite cases = generations.next();
    cases.size = std::min<std::size_t>(cases.size, most - fuzzing.runs);
    more = fuzzing.go_through(configured, cases,
                              [&](std::size_t index, const Case& given, const Totals& entry) {
                                if (entry.worst)
                                  generations.note(index, given.instance, entry.worst->figure);
                                show_progress();
                              });
  }
  return fuzzing;
}

std::string scope_of(const Claim& claim, std::uint64_t seed, std::uint64_t runs) {
  if (claim.domain) {
    return fmt::format("{} random instances of up to {} variables{}, from seed {}", runs,
                       claim.domain->max_variables,
                       claim.figure.name.empty() ? "" : ", drawn or climbed to", seed);
  }
  return fmt::format("{} of the members {} to {} of its family", runs, claim.family->least,
                     claim.family->most);
}

}  // namespace
}  // namespace runner

FuzzResult fuzz(const Claim& claim, const FuzzOptions& options, const CheckSettings& settings) {
  const runner::ConfiguredClaim configured(claim, settings);
  if (!claim.domain && !claim.family) {
    throw InputError(
        fmt::format("{0} has no instances to draw from; `check {0}` decides it", claim.id));
  }
  const std::string task = "fuzzing " + claim.id;
  const bool timed = options.time && !options.runs;
  std::size_t most = options.runs.value_or(kDefaultFuzzRuns);
  if (!claim.domain) {
    const std::size_t members = claim.family->most - claim.family->least + 1;
    most = std::min(most, members);
  }
  runner::FuzzRun fuzzing{runner::CasesSeen(configured)};
  if (timed) {
    runner::TimeBox box(task, *options.time);
    fuzzing = runner::fuzz_until(configured, options.seed, std::numeric_limits<std::size_t>::max(),
                                 [&] { box.show_progress(); });
    if (box.close()) fuzzing.limit.reset();
  }
  const LimitScope scope({.time = timed ? runner::time_to_conclude(*options.time) : options.time});
  if (!timed) {
    Progress progress(task, most);
    fuzzing = runner::fuzz_until(configured, options.seed, most, [&] { progress.advance(); });
  }
  return {fuzzing.seen.conclude(runner::scope_of(claim, options.seed, fuzzing.seen.instances()),
                                fuzzing.limit, timed ? 0 : most),
          std::max<std::uint64_t>(fuzzing.runs, 1)};
}

}  // namespace mbt
