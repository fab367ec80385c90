#include "verify/runner/hunt/trend.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "verify/runner/sweep/configured_claim.hpp"

namespace mbt {
namespace runner {
namespace {

/// Below these sizes, a bounded figure is often still on its way up.
constexpr int kLeastSizeToLevelOff = 6;
constexpr int kLeastSizeToGrow = 12;

/// Where the scale of severity ends, so that its products are still doubles.
constexpr double kHuge = 1e150;

bool is_off_the_scale(const Figure& figure, const Rational& value) {
  const bool is_tiny = value > 0 && value <= 1 / kHuge;
  return abs(value) >= kHuge || (figure.worse == Figure::Worse::Lower && is_tiny);
}

struct Stage {
  int size;
  /// The worst figure with at most that many variables.
  Rational value;
};

/// At the largest size in the table that is at most `most`, if there is one.
std::optional<Stage> stage_up_to(const Figure& figure, const Growth& growth, int most) {
  std::optional<Stage> stage;
  for (const auto& [value, witness] : growth.by_size) {
    if (witness.instance.size() > most) break;
    const bool is_record = !stage || is_worse(figure, value, stage->value);
    stage = Stage{witness.instance.size(), is_record ? value : stage->value};
  }
  return stage;
}

/// What the figure gains for each doubling of the size. The table has gaps, so sizes vary.
double gain_between(const Figure& figure, const Stage& smaller, const Stage& larger) {
  if (smaller.size == larger.size) return 0;
  return (severity(figure, larger.value) - severity(figure, smaller.value)) /
         std::log2(static_cast<double>(larger.size) / std::max(smaller.size, 1));
}

struct Reading {
  Trend trend;
  /// What it rests on, as a sentence.
  std::string figures;
};

/// From the last two doublings of the size, up to `most`.
Reading read_table(const Figure& figure, const Growth& growth, int most) {
  const auto top = stage_up_to(figure, growth, most);
  const auto half = top ? stage_up_to(figure, growth, (top->size + 1) / 2) : std::nullopt;
  if (!half || half->size == top->size) return {Trend::Unclear, "Few sizes have a figure."};
  const Stage quarter = stage_up_to(figure, growth, (half->size + 1) / 2).value_or(*half);
  const double level = severity(figure, half->value);
  const double gain = gain_between(figure, *half, *top);
  const double earlier_gain = gain_between(figure, quarter, *half);

  Trend trend = Trend::Unclear;
  if (top->size >= kLeastSizeToGrow && level > 0 && gain >= level / 2 &&
      gain >= 1.5 * earlier_gain) {
    trend = Trend::Grows;
  } else if (top->size >= kLeastSizeToLevelOff && !is_off_the_scale(figure, top->value) &&
             gain <= std::max(0.03 * std::abs(level), 0.6 * earlier_gain)) {
    trend = Trend::LevelsOff;
  }
  return {trend, fmt::format(
                     "The worst figure found is {} with up to {} variables, and {} with up to {}.",
                     to_decimal(half->value, 4), half->size, to_decimal(top->value, 4), top->size)};
}

std::string_view meaning_of(Trend trend) {
  if (trend == Trend::Unclear) return "These sizes do not show whether it is bounded.";
  if (trend == Trend::Grows) return "That is evidence that no bound holds, not a proof.";
  return "That is evidence of a bound, not a proof: a search can miss a bad family.";
}

std::string family_evidence(const ScaledFamily& family) {
  const ScaledFamily::Member& first = family.members.front();
  const ScaledFamily::Member& last = family.members.back();
  return fmt::format(
      "Along the family the figure goes from {} at m = {} to {} at m = {}, and is not slowing "
      "down. {}",
      to_decimal(first.value, 4), first.m, to_decimal(last.value, 4), last.m,
      meaning_of(Trend::Grows));
}

}  // namespace

double severity(const Figure& figure, const Rational& value) {
  const double near = abs(value) < kHuge ? value.get_d() : sgn(value) * kHuge;
  if (figure.worse == Figure::Worse::Higher) return near;
  return near > 1 / kHuge ? 1 / near : kHuge * (1 - near);
}

bool keeps_growing(const Figure& figure, const ScaledFamily& family) {
  constexpr std::size_t kLeastMembers = 4;
  if (family.members.size() < kLeastMembers) return false;
  const auto from_end = [&](std::size_t back) {
    return severity(figure, family.members[family.members.size() - 1 - back].value);
  };
  const auto gain = [&](std::size_t back) { return from_end(back) - from_end(back + 1); };
  return from_end(0) >= 2 * std::abs(severity(figure, family.members.front().value)) &&
         gain(2) > 0 && gain(1) >= 0.95 * gain(2) && gain(0) >= 0.95 * gain(1);
}

void judge_trend(const Figure& figure, int largest_climbed, Growth& growth) {
  if (growth.family && keeps_growing(figure, *growth.family)) {
    growth.trend = Trend::Grows;
    growth.evidence = family_evidence(*growth.family);
    return;
  }
  Reading reading = read_table(figure, growth, std::numeric_limits<int>::max());
  // Beyond the climbs lie only a few families. That those level off says little about the rest.
  if (reading.trend == Trend::LevelsOff) {
    reading = read_table(figure, growth, largest_climbed);
    if (reading.trend == Trend::Grows) reading = {Trend::Unclear, reading.figures};
  }
  growth.trend = reading.trend;
  growth.evidence = reading.figures + " " + std::string(meaning_of(reading.trend));
}

}  // namespace runner

std::string_view name_of(Trend trend) {
  if (trend == Trend::Unclear) return "unclear";
  return trend == Trend::Grows ? "grows" : "levels off";
}

}  // namespace mbt
