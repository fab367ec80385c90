#include "verify/runner/sweep/sweep.hpp"

#include <fmt/format.h>

#include <mutex>
#include <utility>

#include "enumerators/common/parallel.hpp"
#include "src/core/random.hpp"
#include "src/core/recheck.hpp"
#include "verify/claims/common/effort.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::runner {
namespace {

Totals decide_twice(const ConfiguredClaim& configured, std::size_t index, const Case& given,
                    double work_allowed) {
  Recheck recheck(work_allowed);
  Totals totals = Totals::of(index, given, configured(given));
  if (recheck.disputed()) {
    const std::string reason =
        fmt::format("the tuned and the plain ones differ on {}", *recheck.disputed());
    return {.unanswered = Totals::Unanswered{index, reason, true}};
  }
  if (recheck.confirmed_all() && !totals.violated) totals.rechecked_cases = totals.cases;
  return totals;
}

/// Throws only when a limit ends all work. After any other failure the entry has no answer, which
/// keeps the claim from passing, and the sweep goes on to look for a violation.
Totals decide_entry(const ConfiguredClaim& configured, const CaseSource& source,
                    std::size_t index) {
  std::optional<Case> made;
  try {
    const Case& given = made.emplace(source.suite.at(index));
    if (source.sample.entries.contains(index) && configured.settings().mutant.empty()) {
      return decide_twice(configured, index, given, source.sample.work_per_entry);
    }
    return Totals::of(index, given, configured(given));
  } catch (const std::exception& error) {
    check_limits();
    if (source.generated && is_refusal(error)) {
      return Totals::of(index, {}, skipped_as(kOutsideClaimTally));
    }
    const Totals::Unanswered unanswered{index, error.what()};
    if (is_limit(error)) return {.tallies = {{kOverLimitTally, 1}}, .unanswered = unanswered};
    if (is_refusal(error) || !made) return {.unanswered = unanswered};
    return Totals::of(index, CheckCrashed(error, *made));
  }
}

Suite generated_suite(const Claim& claim, const SuiteOptions& options) {
  Suite suite;
  if (claim.domain) {
    add_drawn_instances(suite, *claim.domain, options.seed,
                        by_effort(options.effort, 200, 2'000, 50'000));
    suite.scope = fmt::format("{} generated instances of up to {} variables", suite.size,
                              claim.domain->max_variables);
  } else if (claim.family) {
    const Family& family = *claim.family;
    suite.add(family.most - family.least + 1, [&family](std::size_t index) {
      return family.member(family.least + static_cast<int>(index));
    });
    suite.scope = fmt::format("the members {} to {} of its family", family.least, family.most);
  }
  return suite;
}

RecheckSample draw_sample(std::size_t suite_size, const SuiteOptions& options) {
  const std::size_t size =
      std::min(suite_size, by_effort<std::size_t>(options.effort, 6, 30, 1000));
  RecheckSample sample{.work_per_entry = by_effort(options.effort, 2e4, 1.5e5, 2e6)};
  for (Random random(options.seed); sample.entries.size() < size;) {
    sample.entries.insert(random.bits() % suite_size);
  }
  return sample;
}

}  // namespace

Totals Totals::of(std::size_t index, const Case& given, Outcome outcome) {
  Totals totals{1, outcome.cases, outcome.binding_cases, std::move(outcome.tallies)};
  if (outcome.figure) totals.worst = Worst{index, std::move(*outcome.figure)};
  if (outcome.violation) {
    totals.violated = Violated{complexity_of(given), index};
    totals.violation = std::make_shared<const Violation>(std::move(*outcome.violation));
  }
  return totals;
}

Totals Totals::of(std::size_t index, const CheckCrashed& crash) {
  return {.tallies = {{kCrashTally, 1}}, .unanswered = Unanswered{index, crash.what()}};
}

void Totals::add(const Totals& other, const Figure& figure) {
  entries += other.entries;
  cases += other.cases;
  binding_cases += other.binding_cases;
  rechecked_cases += other.rechecked_cases;
  for (const auto& [name, count] : other.tallies) tallies[name] += count;
  if (other.worst &&
      (!worst || is_worse(figure, other.worst->figure, worst->figure) ||
       (other.worst->figure == worst->figure && other.worst->index < worst->index))) {
    worst = other.worst;
  }
  if (other.violated && (!violated || *other.violated < *violated)) {
    violated = other.violated;
    violation = other.violation;
  }
  const auto rank = [](const Unanswered& each) { return std::pair(!each.is_dispute, each.index); };
  if (other.unanswered && (!unanswered || rank(*other.unanswered) < rank(*unanswered))) {
    unanswered = other.unanswered;
  }
}

CaseSource cases_of(const Claim& claim, const SuiteOptions& options) {
  Suite suite =
      claim.suite ? claim.suite(options.effort, options.seed) : generated_suite(claim, options);
  RecheckSample sample = draw_sample(suite.size, options);
  return {std::move(suite), !claim.suite, std::move(sample)};
}

SweepResult sweep(const ConfiguredClaim& configured, const CaseSource& source,
                  const std::vector<std::size_t>& indices, const EntryListener& listener) {
  SweepResult swept;
  std::mutex mutex;
  try {
    for_each_index(indices.size(), [&](std::size_t position) {
      const Totals entry = decide_entry(configured, source, indices[position]);
      const std::scoped_lock lock(mutex);
      swept.totals.add(entry, configured.claim().figure);
      if (listener) listener(indices[position], entry);
    });
  } catch (const LimitError& error) {
    swept.limit = error.what();
  }
  return swept;
}

SweepResult sweep_to_first_violation(const ConfiguredClaim& configured, const CaseSource& source,
                                     const EntryListener& listener) {
  SweepResult swept;
  std::mutex mutex;
  std::map<std::size_t, Totals> ahead;
  std::size_t next = 0;
  try {
    find_first_index(source.suite.size, [&](std::size_t index) {
      Totals entry = decide_entry(configured, source, index);
      const bool violated = entry.violated.has_value();
      const std::scoped_lock lock(mutex);
      ahead.emplace(index, std::move(entry));
      for (; !swept.totals.violated && ahead.contains(next); ahead.erase(next++)) {
        swept.totals.add(ahead.at(next), configured.claim().figure);
        if (listener) listener(next, ahead.at(next));
      }
      return violated;
    });
  } catch (const LimitError& error) {
    swept.limit = error.what();
    // The limit cut an entry short. A violation in a later entry must be reported all the same.
    for (const auto& [index, entry] : ahead) {
      if (entry.violated && !swept.totals.violated)
        swept.totals.add(entry, configured.claim().figure);
    }
  }
  return swept;
}

}  // namespace mbt::runner
