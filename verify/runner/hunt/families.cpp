#include "verify/runner/hunt/families.hpp"

#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "src/core/step_budget.hpp"
#include "verify/generate/edits.hpp"
#include "verify/runner/hunt/scaling.hpp"
#include "verify/runner/hunt/trend.hpp"
#include "verify/runner/hunt/two_blocks.hpp"

namespace mbt::runner {
namespace {

constexpr int kProbedMember = 4;
constexpr int kLastMember = 64;
constexpr int kMostChecksToTidy = 600;
constexpr std::size_t kMostProbes = 400;
/// Scaled instances are larger than the claim's domain allows, so a check on them may be very slow.
/// These limits stop a single check, and after a few such stops the probing ends.
constexpr Seconds kLongestProbe{1};
constexpr Seconds kLongestMember{20};
constexpr int kMostSlowProbes = 4;
constexpr int kMostSlowTwoBlockProbes = 16;
/// A repeatable search allows this many steps of a StepBudget in place of each second.
constexpr double kStepsPerSecond = 3e5;
constexpr std::size_t kMostFollowed = 4;

/// Drafts in which one group has taken the probability and the cost of another in its class.
std::vector<Draft> mergers(const Draft& draft) {
  std::vector<Draft> edits;
  for (const GroupPlace from : draft.places()) {
    for (const GroupPlace into : draft.places()) {
      if (from.class_index != into.class_index || from.group_index == into.group_index) continue;
      Draft& merged = edits.emplace_back(draft);
      if (draft.matroid) {
        merged.at(from) = draft.at(into);
      } else {
        merged.at(into).count += draft.at(from).count;
        merged.remove(from, draft.at(from).count, Removal::Delete);
      }
    }
  }
  return edits;
}

/// Drafts whose least cost is a small whole number, and whose other costs are rounded to fit. A
/// failure may hang on a near tie, so half of them keep different costs apart.
std::vector<Draft> with_whole_costs(const Draft& draft) {
  std::map<Rational, Integer> rounded;
  for (const GroupPlace place : draft.places()) rounded.try_emplace(draft.at(place).cost);
  const Rational least = rounded.begin()->first;
  if (least == 0) return {};
  std::vector<Draft> edits;
  for (const int unit : {1, 2, 3, 4, 6, 10}) {
    for (const int gap : {0, 1}) {
      Integer below = 0;
      for (auto& [cost, whole] : rounded) {
        below = whole =
            std::max<Integer>(Integer(cost / least * unit + fraction(1, 2)), below + gap);
      }
      Draft& edited = edits.emplace_back(draft);
      for (const GroupPlace place : draft.places()) {
        edited.at(place).cost = rounded.at(draft.at(place).cost);
      }
    }
  }
  return edits;
}

/// Runs `work` on the calling thread alone, so that its steps are the same in every run.
void run_within_steps(std::int64_t steps, const std::function<void()>& work) {
  tbb::task_arena(1).execute([&] {
    const StepBudget budget(steps);
    work();
  });
}

class FamilyFinder {
 public:
  FamilyFinder(const ConfiguredClaim& configured, const FamilyBudget& budget, CasesSeen& seen)
      : claim_(configured.claim()), budget_(budget), seen_(seen) {}

  void scale_record(const FamilyStart& start, const FamilyListener& listener) {
    const Draft base = start.tidy ? tidied(start.record) : Draft::of(start.record.witness.instance);
    if (const std::optional<Scaling> scaling = worst_scaling(base)) {
      listener(follow({base, *scaling}, Following::ToTheEnd));
    }
  }

  void scale_two_blocks(const FamilyListener& listener) {
    struct Candidate {
      const Pattern* pattern;
      /// The severity that it would reach at m = 8, if the gain from m = 2 to 4 repeated.
      double expected;
      Seconds probe_time;
    };
    const std::vector<Pattern> patterns = two_block_patterns(*claim_.domain);
    std::vector<Candidate> rising;
    for (const Pattern& pattern : patterns) {
      if (slow_checks_ >= kMostSlowTwoBlockProbes || !within(0.5)) break;
      const Clock::time_point probed_at = Clock::now();
      const std::optional<double> before = probe(pattern, kProbedMember / 2);
      const std::optional<double> after = before ? probe(pattern, kProbedMember) : std::nullopt;
      if (!after || *after <= *before) continue;
      rising.push_back({&pattern, 2 * *after - *before, Clock::now() - probed_at});
    }
    std::ranges::stable_sort(rising, std::greater<>(), &Candidate::expected);
    rising.resize(std::min(rising.size(), kMostFollowed));
    // Against the clock, the quickest go first, since one slow member can use up all the time.
    if (!budget_.repeatable) std::ranges::sort(rising, {}, &Candidate::probe_time);
    for (const Candidate& candidate : rising) {
      if (listener(follow(*candidate.pattern, Following::WhileGrowing))) return;
    }
  }

 private:
  using Clock = std::chrono::steady_clock;

  enum class Following { ToTheEnd, WhileGrowing };

  /// Whether less than this share of the time is gone.
  bool within(double share) const {
    return !budget_.time || Clock::now() - started_ < share * *budget_.time;
  }

  ScaledFamily follow(const Pattern& pattern, Following following) {
    ScaledFamily family{pattern_text(pattern.base, pattern.scaling), {}};
    for (int m = 1; m <= kLastMember; m *= 2) {
      std::optional<WorstCase> found = decide_member(pattern, m, kLongestMember);
      if (!found) break;
      family.members.push_back({m, found->value, std::move(found->witness.instance)});
      if (following == Following::WhileGrowing && m > kProbedMember &&
          is_slowing(claim_.figure, family))
        break;
    }
    return family;
  }

  /// The severity of the figure on member m.
  std::optional<double> probe(const Pattern& pattern, int m) {
    const std::optional<WorstCase> found = decide_member(pattern, m, kLongestProbe);
    return found ? std::optional(severity(claim_.figure, found->value)) : std::nullopt;
  }

  std::optional<WorstCase> decide_member(const Pattern& pattern, int m, Seconds longest) {
    const auto member = scaled(pattern.base, pattern.scaling, m, budget_.most_variables);
    return member ? decide(*member, longest) : std::nullopt;
  }

  /// A check that takes longer than `longest`, or the matching number of steps, counts as skipped.
  std::optional<WorstCase> decide(const Draft& draft, Seconds longest) {
    const std::optional<Instance> instance = try_build_within(*claim_.domain, draft);
    // If Domain::adjust has changed the instance, the pattern would no longer describe it.
    if (!instance || !is_same_instance(*instance, draft.build()) || !within(1)) return std::nullopt;
    std::optional<Seconds> time;
    if (budget_.time) time = started_ + *budget_.time - Clock::now();
    if (!budget_.repeatable) {
      // The limits suit a search of a minute. A longer search waits longer for each check.
      longest *= std::max(1.0, budget_.time.value_or(kLongestMember) / kLongestMember);
      time = std::min(longest, time.value_or(longest));
    }
    const Case given{*instance};
    std::optional<Rational> figure;
    const auto run_check = [&] { figure = seen_.decide(given); };
    try {
      const LimitScope scope({.time = time});
      budget_.repeatable
          ? run_within_steps(std::llround(longest.count() * kStepsPerSecond), run_check)
          : run_check();
    } catch (const LimitError&) {
      check_limits();
      ++slow_checks_;
      seen_.add(given, skipped_as(kOverLimitTally));
    }
    return figure ? std::optional(WorstCase{*figure, given}) : std::nullopt;
  }

  static bool is_same_instance(const Instance& left, const Instance& right) {
    return Draft::of(left).classes == Draft::of(right).classes &&
           left.matroid().rank() == right.matroid().rank();
  }

  /// The record with fewer kinds of variables and simpler numbers, at a loss of up to a tenth of
  /// its figure. A climb leaves many nearly equal variables, and a scaling would have to treat them
  /// all in the same way.
  Draft tidied(const WorstCase& start) {
    const double at_start = severity(claim_.figure, start.value);
    const auto measure = [](const Instance& instance) {
      return std::pair(Draft::of(instance).places().size(), complexity_of({instance}));
    };
    Instance base = start.witness.instance;
    double now = at_start;
    int checks = 0;
    const auto take_first = [&](std::vector<Draft> (*edits)(const Draft&), double loss) {
      const double least = std::max(at_start - std::abs(at_start) / 10, now - std::abs(now) * loss);
      for (const Draft& edited : edits(Draft::of(base))) {
        if (checks >= kMostChecksToTidy || !within(0.25)) return false;
        if (edited.size() == 0 || measure(edited.build()) >= measure(base)) continue;
        ++checks;
        std::optional<WorstCase> found = decide(edited, kLongestProbe);
        if (!found || severity(claim_.figure, found->value) < least) continue;
        base = std::move(found->witness.instance);
        now = severity(claim_.figure, found->value);
        return true;
      }
      return false;
    };
    // Simplifying a probability may lose only 0.5%, since each copy of the variable repeats the
    // loss.
    while (take_first(mergers, 1) || take_first(with_whole_costs, 1) ||
           take_first(simplifications, 0.005) || take_first(removals, 1)) {
    }
    return Draft::of(base);
  }

  std::optional<Scaling> worst_scaling(const Draft& base) {
    std::set<Scaling> tried;
    std::optional<Scaling> worst;
    double highest = 0;
    const auto try_all = [&](const std::vector<Scaling>& scalings, double share) {
      bool found_worse = false;
      for (const Scaling& scaling : scalings) {
        if (tried.size() >= kMostProbes || slow_checks_ >= kMostSlowProbes || !within(share)) break;
        if (!tried.insert(scaling).second) continue;
        const std::optional<double> reached = probe({base, scaling}, kProbedMember);
        if (!reached) continue;
        // To keep patterns simple, each number that depends on m must add 2% to the figure.
        const double score = *reached - 0.02 * std::abs(*reached) * scaling.weight();
        if (worst && score <= highest) continue;
        worst = scaling;
        highest = score;
        found_worse = true;
      }
      return found_worse;
    };
    try_all(likely_scalings(base, *claim_.domain), 0.5);
    while (worst && try_all(nearby_scalings(base, *worst, *claim_.domain), 0.7)) {
    }
    if (worst && worst->weight() == 0) return std::nullopt;
    return worst;
  }

  const Claim& claim_;
  const FamilyBudget& budget_;
  CasesSeen& seen_;
  Clock::time_point started_ = Clock::now();
  int slow_checks_ = 0;
};

}  // namespace

void scale_record(const ConfiguredClaim& configured, const FamilyStart& start,
                  const FamilyBudget& budget, CasesSeen& seen, const FamilyListener& listener) {
  FamilyFinder(configured, budget, seen).scale_record(start, listener);
}

void scale_two_blocks(const ConfiguredClaim& configured, const FamilyBudget& budget,
                      CasesSeen& seen, const FamilyListener& listener) {
  FamilyFinder(configured, budget, seen).scale_two_blocks(listener);
}

}  // namespace mbt::runner
