// The search goes in rounds, and each round has one climb for each size. Every second round starts
// from the worst instances found so far (the records) of the same and the neighbouring sizes, so
// that what is learnt at one size reaches the others.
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

/// The climbs get this share of the time. Scaling records gets the second share of what is left.
constexpr double kShareOfClimbs = 0.45;
constexpr double kShareOfScalingRecords = 0.4;
/// The most variables in a climb and in a scaled record, as multiples of the domain's size.
constexpr int kReachOfClimbs = 3;
constexpr int kReachOfFamilies = 24;
/// Enough for one block of 2m^2 variables at m = 16, or for two at m = 8.
constexpr int kMostVariablesInTwoBlocks = 600;
/// A record of another size is resized at random before a climb, so it is tried several times.
constexpr int kResizings = 8;

class SizeRecords {
 public:
  explicit SizeRecords(const Figure& figure) : figure_(figure) {}

  void offer(const WorstCase& found) {
    const auto [held, is_new] = records_.try_emplace(found.witness.instance.size(), found);
    if (!is_new && beats(figure_, found, held->second)) held->second = found;
  }

  /// The worst record with at most `size` variables, the simplest on a tie. Null if there is none.
  const WorstCase* worst_up_to(int size) const {
    const WorstCase* worst = nullptr;
    for (const auto& [variables, record] : records_) {
      if (variables <= size && (!worst || beats(figure_, record, *worst))) worst = &record;
    }
    return worst;
  }

  /// The records of the nearest smaller and larger size and, if asked, the record of `size` itself.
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

/// The search climbs at every size up to 10, and then at sizes that grow by a quarter.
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
        searched_{CasesSeen(configured)} {
    std::set<int> sizes{top_};
    for (int size = 1; size < top_; size = size_after(size)) sizes.insert(size);
    if (options.from) sizes.insert(options.from->size());
    sizes_.assign(sizes.begin(), sizes.end());
  }

  SearchResult run(Seconds time) {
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
    if (searched_.seen.worst()) records_.offer(*searched_.seen.worst());
    searched_.growth = records_.growth(std::move(family_), sizes_.back());
    return std::move(searched_);
  }

 private:
  /// Decides the user's instance first, so that it is in the table even if the time is up before
  /// the climbs reach its size.
  void begin_at(const Instance& start) {
    try {
      searched_.seen.add({start}, configured_({start}));
      if (searched_.seen.worst()) records_.offer(*searched_.seen.worst());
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
    std::vector<ClimbResult> climbs(sizes_.size(), {CasesSeen(configured_)});
    for_each_index(sizes_.size(), [&](std::size_t place) {
      climbs[place] = climb(configured_, plan_for(round, place), box);
    });
    for (const ClimbResult& climbed : climbs) {
      searched_.seen.add(climbed.seen);
      if (climbed.seen.worst()) records_.offer(*climbed.seen.worst());
      if (climbed.limit) searched_.limit = climbed.limit;
      if (!climbed.limit || climbed.seen.instances() > 0) ++searched_.climbs;
    }
    const int next = size_after(sizes_.back());
    if (!options_.climbs && !options_.max_variables && next <= kReachOfClimbs * top_ &&
        round % 2 == 1 && climbs.back().check_time < kQuickCheck / 10) {
      sizes_.push_back(next);
    }
  }

  /// Small instances give the clearest patterns, but a pattern may need many variables to show.
  std::vector<FamilyStart> starts_of_families() {
    std::vector<FamilyStart> starts;
    for (const int size : {4, 6, 9, std::numeric_limits<int>::max()}) {
      const WorstCase* record = records_.worst_up_to(size);
      if (record && (starts.empty() || starts.back().record.value != record->value)) {
        starts.push_back({*record});
      }
    }
    if (options_.from) {
      if (const std::optional<Rational> figure = searched_.seen.decide({*options_.from})) {
        starts.insert(starts.begin(), {{*figure, {*options_.from}}, false});
      }
    }
    return starts;
  }

  /// Scales the records first, and tries systems of two blocks if none of those families grows.
  void look_for_family(std::optional<Seconds> time) {
    const auto started = std::chrono::steady_clock::now();
    const std::vector<FamilyStart> starts = starts_of_families();
    if (starts.empty()) return;
    const WorstCase* record = records_.worst_up_to(std::numeric_limits<int>::max());
    const double climbed =
        severity(claim_.figure, (record ? *record : starts.front().record).value);
    const FamilyListener listener = [&](const ScaledFamily& family) {
      return adopt(family, climbed);
    };
    const auto time_left = [&](double share) -> std::optional<Seconds> {
      if (!time) return std::nullopt;
      return share * *time - (std::chrono::steady_clock::now() - started);
    };
    const bool repeatable = options_.climbs.has_value();
    for (std::size_t at = 0; at < starts.size() && !family_; ++at) {
      FamilyBudget budget{kReachOfFamilies * top_, repeatable, time_left(kShareOfScalingRecords)};
      if (budget.time && at + 1 < starts.size()) *budget.time /= 2;
      scale_record(configured_, starts[at], budget, searched_.seen, listener);
    }
    if (family_) return;
    scale_two_blocks(configured_, {kMostVariablesInTwoBlocks, repeatable, time_left(1)},
                     searched_.seen, listener);
  }

  /// Enters the family's records in the table, and keeps it as the answer if it grows.
  bool adopt(const ScaledFamily& family, double worst_climbed) {
    const Figure& figure = claim_.figure;
    for (const ScaledFamily::Member& member : family.members) {
      const WorstCase found{member.value, {member.instance}};
      const WorstCase* held = records_.worst_up_to(member.instance.size());
      if (!held || beats(figure, found, *held)) records_.offer(found);
    }
    // A bounded figure can also rise for a while, from a mild first member toward the values that
    // the climbs have found. So a family must get well beyond those.
    if (keeps_growing(figure, family) &&
        severity(figure, family.members.back().value) > 1.25 * worst_climbed) {
      family_ = family;
    }
    return family_.has_value();
  }

  const ConfiguredClaim& configured_;
  const Claim& claim_;
  const SearchOptions& options_;
  int top_;
  std::vector<int> sizes_;
  SizeRecords records_;
  SearchResult searched_;
  std::optional<ScaledFamily> family_;
};

}  // namespace

SearchResult search_by_size(const ConfiguredClaim& configured, const SearchOptions& options,
                            Seconds time) {
  return SizeSearch(configured, options).run(time);
}

SearchResult search_members(const ConfiguredClaim& configured, const SearchOptions& options,
                            Seconds time) {
  const Claim& claim = configured.claim();
  SearchResult searched{CasesSeen(configured)};
  SizeRecords records(claim.figure);
  TimeBox box("searching " + claim.id, time);
  try {
    for (int member = claim.family->least; member <= claim.family->most; ++member) {
      box.show_progress();
      const Case given = claim.family->member(member);
      if (options.max_variables && given.instance.size() > *options.max_variables) continue;
      if (const auto figure = searched.seen.decide(given)) records.offer({*figure, given});
      if (searched.seen.violated() && !options.keep_going && !options.by_size) break;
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
