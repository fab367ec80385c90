#include "verify/runner/hunt/fuzz.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <numeric>

#include "src/core/progress.hpp"
#include "src/core/random.hpp"
#include "verify/runner/hunt/generate.hpp"
#include "verify/runner/sweep/conclude.hpp"
#include "verify/runner/sweep/time_box.hpp"

namespace mbt {
namespace runner {
namespace {

/// A family's members come once each, since deciding one again could show nothing new.
Suite random_cases(const Claim& claim, std::uint64_t seed, std::size_t most) {
  Suite suite;
  if (claim.domain) {
    add_drawn_instances(suite, *claim.domain, seed, most);
  } else if (claim.family) {
    std::vector<int> members(claim.family->most - claim.family->least + 1);
    std::iota(members.begin(), members.end(), claim.family->least);
    Random(seed).shuffle(members);
    suite.add(std::min(most, members.size()), [&claim, members](std::size_t index) {
      return claim.family->member(members[index]);
    });
  } else {
    throw InputError(
        fmt::format("{0} has no instances to draw from; `check {0}` decides it", claim.id));
  }
  return suite;
}

std::string scope_of(const Claim& claim, std::uint64_t seed, std::uint64_t runs) {
  if (claim.domain) {
    return fmt::format("{} random instances of up to {} variables, from seed {}", runs,
                       claim.domain->max_variables, seed);
  }
  return fmt::format("{} of the members {} to {} of its family", runs, claim.family->least,
                     claim.family->most);
}

}  // namespace
}  // namespace runner

Fuzzed fuzz(const Claim& claim, const FuzzOptions& options, const CheckSettings& settings) {
  const runner::ConfiguredClaim configured(claim, settings);
  const bool timed = options.time && !options.runs;
  const std::size_t most =
      timed ? std::numeric_limits<std::size_t>::max() / 2 : options.runs.value_or(kDefaultFuzzRuns);
  runner::CaseSource source{runner::random_cases(claim, options.seed, most), true};

  runner::Swept swept;
  const std::string task = "fuzzing " + claim.id;
  if (timed) {
    runner::TimeBox box(task, *options.time);
    swept = runner::sweep_to_first_violation(
        configured, source, [&](std::size_t, const runner::Totals&) { box.show_progress(); });
    if (box.close()) swept.limit.reset();
    source.suite.size = swept.totals.entries;
  }
  const LimitScope scope({.time = timed ? runner::time_to_conclude(*options.time) : options.time});
  if (!timed) {
    Progress progress(task, source.suite.size);
    swept = runner::sweep_to_first_violation(
        configured, source, [&](std::size_t, const runner::Totals&) { progress.advance(); });
  }
  const runner::Totals& totals = swept.totals;
  source.suite.scope = runner::scope_of(claim, options.seed, totals.entries);
  return {
      runner::conclude(configured, source.suite, swept, runner::Coverage::Sample, Shrinking::On),
      std::max<std::uint64_t>(totals.violated ? totals.violated->index + 1 : totals.entries, 1)};
}

}  // namespace mbt
