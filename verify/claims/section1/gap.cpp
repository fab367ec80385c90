#include "verify/claims/section1/gap.hpp"

#include <fmt/format.h>

#include <utility>

namespace mbt::paper {
namespace {

bool is_exact(const Enclosure& value) { return value.low == value.high; }

Enclosure gap_of(const Sides& sides) {
  return {sides.larger.low / sides.smaller.high, sides.larger.high / sides.smaller.low};
}

Outcome check_gap(const Gap& gap, int member, const Instance& instance,
                  const CheckSettings& settings) {
  const Sides sides = gap.measure(member, instance, settings);
  const Enclosure ratio = gap_of(sides);
  const Rational least = settings.constant.value_or(gap.constant) * gap.growth(member);
  Outcome outcome;
  outcome.lower_figure(ratio.low / gap.growth(member));
  outcome.require({"growth of the gap",
                   {is_exact(ratio) ? "gap" : "upper bound on the gap", ratio.high},
                   Relation::AtLeast,
                   {"stated growth", least}});
  for (const Inequality& stated : sides.stated) outcome.require(stated);
  if (!outcome.violation && ratio.low < least) {
    throw LimitError(fmt::format("undecided at {} = {}: the gap lies between {} and {}",
                                 gap.members.number, member, to_decimal(ratio.low),
                                 to_decimal(ratio.high)));
  }
  return outcome;
}

Table::Cell cell_of(const Enclosure& value) {
  if (is_exact(value)) return value.low;
  const std::string low = to_decimal(value.low);
  const std::string high = to_decimal(value.high);
  return low == high ? "about " + low : fmt::format("{} to {}", low, high);
}

std::vector<Exhibit> gap_exhibits(const Gap& gap, Effort effort) {
  Table table{{gap.members.number, gap.larger, gap.smaller, "gap", "stated growth"}, {}};
  Chart::Series measured{"gap", {}};
  Chart::Series stated{fmt::format("{} times {}", to_string(gap.constant), gap.growth_in_words),
                       {},
                       Chart::Role::Bound};
  for (const int member : gap.members.at(effort)) {
    const Sides sides = gap.measure(member, gap.members.instance(member), {});
    const Enclosure ratio = gap_of(sides);
    const Rational least = gap.constant * gap.growth(member);
    table.rows.push_back(
        {Rational(member), cell_of(sides.larger), cell_of(sides.smaller), cell_of(ratio), least});
    if (!is_exact(ratio)) measured.label = "lower bound on the gap";
    measured.points.push_back({member, ratio.low});
    stated.points.push_back({member, least});
  }
  const std::string caption = fmt::format("The gap is {} over {}.", gap.larger, gap.smaller);
  const Chart chart{{gap.members.number, Chart::Scale::Logarithmic},
                    {"gap", Chart::Scale::Logarithmic},
                    {measured, stated}};
  return {{"The gap grows", caption, chart}, {"The gap on each member", caption, table}};
}

}  // namespace

Enclosure exactly(const Rational& value) { return {value, value}; }

Claim with_gap(Claim claim, Gap gap) {
  if (!gap.growth) {
    gap.growth = [](int member) { return Rational(member); };
    gap.growth_in_words = gap.members.number;
  }
  claim.constant = gap.constant;
  claim.figure = {"gap divided by " + gap.growth_in_words, Figure::Worse::Lower,
                  "at least " + to_string(gap.constant)};
  claim.mutants.push_back({"larger-constant",
                           fmt::format("The gap is said to be at least {} times {}.",
                                       to_string(gap.wrong_constant), gap.growth_in_words),
                           gap.wrong_constant});
  claim.exhibits = [gap](const Case& /*worst*/, Effort effort) {
    return gap_exhibits(gap, effort);
  };
  return over_members(std::move(claim), gap.members,
                      [gap](int member, const Instance& instance, const CheckSettings& settings) {
                        return check_gap(gap, member, instance, settings);
                      });
}

}  // namespace mbt::paper
