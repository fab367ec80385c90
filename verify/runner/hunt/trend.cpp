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

/// Severities are capped at this, so that a product of two still fits in a double.
constexpr double kHuge = 1e150;

bool is_off_the_scale(const Figure& figure, const Rational& value) {
  const bool is_tiny = value > 0 && value <= 1 / kHuge;
  return abs(value) >= kHuge || (figure.worse == Figure::Worse::Lower && is_tiny);
}

/// A row of the table of sizes.
struct WorstUpTo {
  int size;
  /// The worst figure with at most that many variables.
  Rational value;
};

/// The last row of the table that has at most `most` variables, if there is one.
std::optional<WorstUpTo> row_up_to(const Figure& figure, const Growth& growth, int most) {
  std::optional<WorstUpTo> row;
  for (const auto& [value, witness] : growth.by_size) {
    if (witness.instance.size() > most) break;
    const bool is_record = !row || is_worse(figure, value, row->value);
    row = WorstUpTo{witness.instance.size(), is_record ? value : row->value};
  }
  return row;
}

/// The gain in severity per doubling of the size. The table has gaps, so the two sizes need not be
/// exactly a doubling apart.
double gain_between(const Figure& figure, const WorstUpTo& smaller, const WorstUpTo& larger) {
  if (smaller.size == larger.size) return 0;
  return (severity(figure, larger.value) - severity(figure, smaller.value)) /
         std::log2(static_cast<double>(larger.size) / std::max(smaller.size, 1));
}

/// Whether a doubling of m, `back` doublings before the last one, made the figure worse by about as
/// much as the doubling before it, or by more.
bool keeps_pace(const Figure& figure, const ScaledFamily& family, std::size_t back) {
  const auto from_end = [&](std::size_t steps) {
    return severity(figure, family.members.at(family.members.size() - 1 - back - steps).value);
  };
  const double gain = from_end(0) - from_end(1);
  return gain > 0 && gain >= 0.95 * (from_end(1) - from_end(2));
}

struct TableTrend {
  Trend trend;
  /// The figures that the trend rests on, as a sentence.
  std::string figures;
  int largest_size = 0;
};

/// Judges the trend from the last two doublings of the size, among rows of at most `most`
/// variables.
TableTrend read_table(const Figure& figure, const Growth& growth, int most) {
  const auto top = row_up_to(figure, growth, most);
  const auto half = top ? row_up_to(figure, growth, (top->size + 1) / 2) : std::nullopt;
  if (!half || half->size == top->size) return {Trend::Unclear, "Few sizes have a figure."};
  const WorstUpTo quarter = row_up_to(figure, growth, (half->size + 1) / 2).value_or(*half);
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
  return {trend,
          fmt::format("The worst figure found is {} with up to {} variables, and {} with up to {}.",
                      to_decimal(half->value, 4), half->size, to_decimal(top->value, 4), top->size),
          top->size};
}

std::string_view meaning_of(Trend trend) {
  if (trend == Trend::Unclear) return "These sizes do not show whether it is bounded.";
  if (trend == Trend::Grows) return "That is evidence that no bound holds, not a proof.";
  return "That does not show that it is bounded: a search can miss a bad family.";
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

bool is_slowing(const Figure& figure, const ScaledFamily& family) {
  return !keeps_pace(figure, family, 0);
}

bool keeps_growing(const Figure& figure, const ScaledFamily& family) {
  constexpr std::size_t kLeastMembers = 4;
  if (family.members.size() < kLeastMembers) return false;
  return severity(figure, family.members.back().value) >=
             2 * std::abs(severity(figure, family.members.front().value)) &&
         keeps_pace(figure, family, 0) && keeps_pace(figure, family, 1);
}

void judge_trend(const Figure& figure, int largest_climbed, Growth& growth) {
  if (growth.family && keeps_growing(figure, *growth.family)) {
    growth.trend = Trend::Grows;
    growth.evidence = family_evidence(*growth.family);
    return;
  }
  TableTrend reading = read_table(figure, growth, std::numeric_limits<int>::max());
  // The rows beyond the climbs come from a few families, and say little about other instances of
  // their size. So a flat curve counts only if it is also flat at the sizes that were climbed.
  if (reading.trend == Trend::LevelsOff) {
    reading = read_table(figure, growth, largest_climbed);
    if (reading.trend == Trend::Grows) reading = {Trend::Unclear, reading.figures};
  }
  growth.trend = reading.trend;
  growth.searched_up_to = reading.largest_size;
  growth.evidence = reading.figures + " " + std::string(meaning_of(reading.trend));
}

}  // namespace runner

std::string_view name_of(Trend trend) {
  if (trend == Trend::Unclear) return "unclear";
  return trend == Trend::Grows ? "grows" : "levels off";
}

}  // namespace mbt
