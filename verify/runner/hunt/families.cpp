#include "verify/runner/hunt/families.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "verify/generate/edits.hpp"
#include "verify/runner/hunt/scaling.hpp"
#include "verify/runner/hunt/trend.hpp"

namespace mbt::runner {
namespace {

constexpr int kProbedMember = 4;
constexpr int kLastMember = 64;
constexpr int kMostChecksToTidy = 600;
constexpr std::size_t kMostProbes = 400;
/// Scaled instances lie beyond the domain, where a check may take any time at all.
constexpr Seconds kLongestProbe{1};
constexpr Seconds kLongestMember{10};
constexpr int kMostSlowProbes = 4;

/// Drafts in which one group has become like another.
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

class FamilyFinder {
 public:
  FamilyFinder(const ConfiguredClaim& configured, const FamilyBudget& budget, Findings& findings)
      : configured_(configured), claim_(configured.claim()), budget_(budget), findings_(findings) {}

  std::optional<ScaledFamily> run(const FamilyStart& start) {
    const Draft base = start.tidy ? tidied(start.record) : Draft::of(start.record.witness.instance);
    const std::optional<Scaling> scaling = worst_scaling(base);
    if (!scaling) return std::nullopt;
    ScaledFamily family{pattern_text(base, *scaling), {}};
    for (int m = 1; m <= kLastMember; m *= 2) {
      const std::optional<Draft> member = scaled(base, *scaling, m, budget_.most_variables);
      std::optional<WorstCase> found = member ? decide(*member, kLongestMember) : std::nullopt;
      if (!found) break;
      family.members.push_back({m, found->value, std::move(found->witness.instance)});
    }
    if (family.members.size() < 2) return std::nullopt;
    return family;
  }

 private:
  using Clock = std::chrono::steady_clock;

  /// Whether less than this share of the time is gone.
  bool within(double share) const {
    return !budget_.time || Clock::now() - started_ < share * *budget_.time;
  }

  std::optional<WorstCase> decide(const Draft& draft, Seconds longest) {
    const std::optional<Instance> instance = try_build_within(*claim_.domain, draft);
    // A pattern must describe the very instance that was decided.
    if (!instance || !is_same_instance(*instance, draft.build()) || !within(1)) return std::nullopt;
    if (budget_.time) longest = std::min<Seconds>(longest, started_ + *budget_.time - Clock::now());
    const Case given{*instance};
    std::optional<Outcome> outcome;
    try {
      const LimitScope scope({.time = longest});
      outcome = configured_.attempt(given);
    } catch (const LimitError&) {
      check_limits();
      ++slow_checks_;
    }
    if (!outcome || !outcome->figure) return std::nullopt;
    WorstCase found{*outcome->figure, given};
    findings_.add(given, std::move(*outcome));
    return found;
  }

  static bool is_same_instance(const Instance& left, const Instance& right) {
    return Draft::of(left).classes == Draft::of(right).classes &&
           left.matroid().rank() == right.matroid().rank();
  }

  /// Fewer kinds of variables and simpler numbers, for up to a tenth of the figure. A climb leaves
  /// many near copies, which would each have to be scaled alike.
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
    // What a blunter probability loses here, it can lose again for each copy of the variable.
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
        const auto member = scaled(base, scaling, kProbedMember, budget_.most_variables);
        const auto found = member ? decide(*member, kLongestProbe) : std::nullopt;
        if (!found) continue;
        // Each part of a pattern has to earn its place, by two percent of the figure.
        const double bare = severity(claim_.figure, found->value);
        const double score = bare - 0.02 * std::abs(bare) * scaling.weight();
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

  const ConfiguredClaim& configured_;
  const Claim& claim_;
  const FamilyBudget& budget_;
  Findings& findings_;
  Clock::time_point started_ = Clock::now();
  int slow_checks_ = 0;
};

}  // namespace

std::optional<ScaledFamily> find_family(const ConfiguredClaim& configured, const FamilyStart& start,
                                        const FamilyBudget& budget, Findings& findings) {
  return FamilyFinder(configured, budget, findings).run(start);
}

}  // namespace mbt::runner
