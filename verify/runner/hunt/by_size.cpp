// The climbs go in rounds, one for each size. Every other round starts from the records so far, of
// the same size and those beside it, so that what is learnt at one size reaches the others.
#include "verify/runner/hunt/by_size.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <set>
#include <utility>

#include "enumerators/common/parallel.hpp"
#include "verify/runner/hunt/climb.hpp"
#include "verify/runner/hunt/families.hpp"
#include "verify/runner/hunt/trend.hpp"

namespace mbt::runner {
namespace {

constexpr double kShareOfClimbs = 0.65;
/// As multiples of the domain's size: how far climbs may outgrow it, and families reach.
constexpr int kReachOfClimbs = 3;
constexpr int kReachOfFamilies = 24;
/// A record of another size is resized at random, so it is tried several times.
constexpr int kResizings = 8;

class SizeRecords {
 public:
  explicit SizeRecords(const Figure& figure) : figure_(figure) {}

  void offer(const WorstCase& found) {
    const auto [held, is_new] = records_.try_emplace(found.witness.instance.size(), found);
    if (!is_new && beats(figure_, found, held->second)) held->second = found;
  }

  /// The worst with at most `size` variables, and the smallest of those. Null if there is none.
  const WorstCase* worst_up_to(int size) const {
    const WorstCase* worst = nullptr;
    for (const auto& [variables, record] : records_) {
      if (variables <= size && (!worst || beats(figure_, record, *worst))) worst = &record;
    }
    return worst;
  }

  /// Those of the nearest smaller and larger size, and perhaps that of `size` itself.
  std::vector<Instance> starts_near(int size, bool with_own) const {
    std::vector<Instance> starts;
    if (with_own && records_.contains(size)) starts.push_back(records_.at(size).witness.instance);
    if (auto below = records_.lower_bound(size); below != records_.begin()) {
      starts.insert(starts.end(), kResizings, (--below)->second.witness.instance);
    }
    if (const auto above = records_.upper_bound(size); above != records_.end()) {
      starts.insert(starts.end(), kResizings, above->second.witness.instance);
    }
    return starts;
  }

  Growth growth(std::optional<ScaledFamily> family, int largest_climbed) const {
    Growth growth{.family = std::move(family)};
    for (const auto& [variables, record] : records_) growth.by_size.push_back(record);
    judge_trend(figure_, largest_climbed, growth);
    return growth;
  }

 private:
  const Figure& figure_;
  std::map<int, WorstCase> records_;
};

/// Every size at first, and then steps of a quarter.
int size_after(int size) { return size < 10 ? size + 1 : size + size / 4; }

int largest_size(const Domain& domain, const SearchOptions& options) {
  if (options.max_variables) return *options.max_variables;
  int most = std::max(domain.max_variables, 1);
  if (domain.shape != Domain::Shape::OneClass && domain.shape != Domain::Shape::Partition) {
    most = std::min(most, static_cast<int>(std::log2(std::max(domain.max_states, 2.0))));
  }
  return std::max(most, options.from ? options.from->size() : 0);
}

class SizeSearch {
 public:
  SizeSearch(const ConfiguredClaim& configured, const SearchOptions& options)
      : configured_(configured),
        claim_(configured.claim()),
        options_(options),
        top_(largest_size(*claim_.domain, options)),
        records_(claim_.figure),
        searched_{Findings(configured)} {
    std::set<int> sizes{top_};
    for (int size = 1; size < top_; size = size_after(size)) sizes.insert(size);
    if (options.from) sizes.insert(options.from->size());
    sizes_.assign(sizes.begin(), sizes.end());
  }

  Searched run(Seconds time) {
    const auto started = std::chrono::steady_clock::now();
    TimeBox box("searching " + claim_.id, kShareOfClimbs * time);
    if (options_.from) begin_at(*options_.from);
    const std::size_t rounds = options_.climbs.value_or(std::numeric_limits<std::size_t>::max());
    for (std::size_t round = 0; round < rounds && !searched_.limit; ++round) climb_each(round, box);
    if (box.close()) searched_.limit.reset();

    std::optional<Seconds> left;
    if (options_.time || !options_.climbs) {
      left = time - (std::chrono::steady_clock::now() - started);
    }
    try {
      if (!searched_.limit) look_for_family(left);
    } catch (const LimitError& error) {
      searched_.limit = error.what();
    }
    if (searched_.findings.worst()) records_.offer(*searched_.findings.worst());
    searched_.growth = records_.growth(std::move(family_), sizes_.back());
    return std::move(searched_);
  }

 private:
  /// So that it has its row even if the time is up before the climbs reach its size.
  void begin_at(const Instance& start) {
    try {
      searched_.findings.add({start}, configured_({start}));
      if (searched_.findings.worst()) records_.offer(*searched_.findings.worst());
    } catch (const LimitError& error) {
      searched_.limit = error.what();
    }
  }

  ClimbPlan plan_for(std::size_t round, std::size_t place) const {
    const int size = sizes_[place];
    ClimbPlan plan{.room = with_max_variables(*claim_.domain, size),
                   .seed = options_.seed,
                   .index = searched_.climbs + place,
                   .sizing = Sizing::ExactlyMost,
                   .stop_at_violation = false};
    plan.room.binding_variables = size;
    // Short climbs come first, so that every size has had its turn when the time is up.
    if (!options_.climbs && round < 6) plan.most_steps = 25 << round;
    if (round % 2 == 1 || (size > top_ && !records_.starts_near(size, false).empty())) {
      plan.starts = records_.starts_near(size, round % 4 != 1);
    } else if (options_.from) {
      plan.starts.assign(size == options_.from->size() ? 1 : kResizings, *options_.from);
    }
    return plan;
  }

  void climb_each(std::size_t round, TimeBox& box) {
    std::vector<Climbed> climbs(sizes_.size(), {Findings(configured_)});
    for_each_index(sizes_.size(), [&](std::size_t place) {
      climbs[place] = climb(configured_, plan_for(round, place), box);
    });
    for (const Climbed& climbed : climbs) {
      searched_.findings.add(climbed.findings);
      if (climbed.findings.worst()) records_.offer(*climbed.findings.worst());
      if (climbed.limit) searched_.limit = climbed.limit;
      if (!climbed.limit || climbed.findings.instances() > 0) ++searched_.climbs;
    }
    const int next = size_after(sizes_.back());
    if (!options_.climbs && !options_.max_variables && next <= kReachOfClimbs * top_ &&
        round % 2 == 1 && climbs.back().check_time < kQuickCheck / 10) {
      sizes_.push_back(next);
    }
  }

  /// Small instances give the clearest patterns, but a pattern may need many variables to show.
  std::vector<FamilyStart> starts_of_families() const {
    std::vector<FamilyStart> starts;
    for (const int size : {4, 6, 9, std::numeric_limits<int>::max()}) {
      const WorstCase* record = records_.worst_up_to(size);
      if (record && (starts.empty() || starts.back().record.value != record->value)) {
        starts.push_back({*record});
      }
    }
    if (options_.from) {
      const std::optional<Outcome> outcome = configured_.attempt({*options_.from});
      if (outcome && outcome->figure) {
        starts.insert(starts.begin(), {{*outcome->figure, {*options_.from}}, false});
      }
    }
    return starts;
  }

  void look_for_family(std::optional<Seconds> time) {
    const auto started = std::chrono::steady_clock::now();
    const std::vector<FamilyStart> starts = starts_of_families();
    if (starts.empty()) return;
    const Figure& figure = claim_.figure;
    const double climbed =
        severity(figure, records_.worst_up_to(std::numeric_limits<int>::max())->value);
    for (std::size_t at = 0; at < starts.size() && !family_; ++at) {
      FamilyBudget budget{kReachOfFamilies * top_};
      if (time) {
        budget.time = (*time - (std::chrono::steady_clock::now() - started)) /
                      static_cast<double>(std::min<std::size_t>(starts.size() - at, 2));
      }
      std::optional<ScaledFamily> family =
          find_family(configured_, starts[at], budget, searched_.findings);
      if (!family) continue;
      for (const ScaledFamily::Member& member : family->members) {
        const WorstCase found{member.value, {member.instance}};
        const WorstCase* held = records_.worst_up_to(member.instance.size());
        if (!held || beats(figure, found, *held)) records_.offer(found);
      }
      // A bounded figure also rises at first, from a mild start toward what the climbs have found.
      if (keeps_growing(figure, *family) &&
          severity(figure, family->members.back().value) > 1.25 * climbed) {
        family_ = std::move(family);
      }
    }
  }

  const ConfiguredClaim& configured_;
  const Claim& claim_;
  const SearchOptions& options_;
  int top_;
  std::vector<int> sizes_;
  SizeRecords records_;
  Searched searched_;
  std::optional<ScaledFamily> family_;
};

}  // namespace

Searched search_by_size(const ConfiguredClaim& configured, const SearchOptions& options,
                        Seconds time) {
  return SizeSearch(configured, options).run(time);
}

Searched search_members(const ConfiguredClaim& configured, const SearchOptions& options,
                        Seconds time) {
  const Claim& claim = configured.claim();
  Searched searched{Findings(configured)};
  SizeRecords records(claim.figure);
  TimeBox box("searching " + claim.id, time);
  try {
    for (int member = claim.family->least; member <= claim.family->most; ++member) {
      box.show_progress();
      const Case given = claim.family->member(member);
      if (options.max_variables && given.instance.size() > *options.max_variables) continue;
      Outcome outcome = configured(given);
      if (outcome.figure) records.offer({*outcome.figure, given});
      searched.findings.add(given, std::move(outcome));
      if (searched.findings.violated() && !options.keep_going && !options.by_size) break;
    }
  } catch (const LimitError& error) {
    searched.limit = error.what();
  }
  if (box.close()) searched.limit.reset();
  if (options.by_size) {
    searched.growth = records.growth(std::nullopt, std::numeric_limits<int>::max());
  }
  return searched;
}

}  // namespace mbt::runner
