#include "reports/growth.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/audit/wording.hpp"
#include "reports/escape.hpp"
#include "reports/svg/chart.hpp"
#include "src/io/instance_json.hpp"

namespace mbt {
namespace {

constexpr std::size_t kGrowthTextWidth = 98;

std::string indented(std::string_view text) {
  std::string lines;
  for (const std::string& line : report::wrapped(report::plain(text), kGrowthTextWidth)) {
    lines += "  " + line + "\n";
  }
  return lines;
}

/// "Levels off", the word in JSON, would promise more than a search can show.
std::string trend_text(const Growth& growth) {
  if (growth.trend != Trend::LevelsOff) return std::string(name_of(growth.trend));
  return fmt::format("no growth found up to n = {}", growth.searched_up_to);
}

Json row_json(const Rational& value, const Instance& instance) {
  return Json::object(
      {{"variables", instance.size()}, {"value", value}, {"instance", to_json(instance)}});
}

/// An axis is logarithmic if its values are positive, and span so wide a range that the small ones
/// would crowd together on a linear axis.
Chart::Scale scale_for(const std::vector<Chart::Point>& points, Rational Chart::Point::*axis) {
  if (points.empty()) return Chart::Scale::Linear;
  const auto [least, most] = std::ranges::minmax(points, {}, axis);
  const bool wide = least.*axis > 0 && most.*axis > 40 * least.*axis;
  return wide ? Chart::Scale::Logarithmic : Chart::Scale::Linear;
}

}  // namespace

std::string_view verdict_heading(const ClaimResult& result) {
  if (result.verdict != Verdict::Holds) return name_of(result.verdict);
  if (result.growth && result.growth->trend == Trend::Grows) {
    return result.only_measured ? "the figure grows; no bound was tested"
                                : "the figure grows, though no violation was found";
  }
  return result.only_measured ? "measured; no bound was tested" : name_of(result.verdict);
}

std::string growth_text(const ClaimResult& result) {
  constexpr std::size_t kInstanceWidth = 72;
  const Growth& growth = *result.growth;
  std::string text = fmt::format("\nWorst figure found, by size\n  {:>9}  {:>13}  instance\n",
                                 "variables", "figure");
  for (const auto& [value, witness] : growth.by_size) {
    text += fmt::format("  {:>9}  {:>13}  {}\n", witness.instance.size(), report::brief(value),
                        report::shortened(report::plain(report::case_text(*result.claim, witness)),
                                          kInstanceWidth));
  }
  if (growth.family) {
    text += "\nA family, for m = 1, 2, ...\n" + indented(growth.family->pattern);
    text += fmt::format("  {:>9}  {:>13}  {:>4}\n", "variables", "figure", "m");
    for (const auto& [m, value, instance] : growth.family->members) {
      text += fmt::format("  {:>9}  {:>13}  {:>4}\n", instance.size(), report::brief(value), m);
    }
  }
  return text + fmt::format("\nTrend: {}\n", trend_text(growth)) + indented(growth.evidence);
}

Json growth_json(const Growth& growth) {
  Json rows = Json::array();
  for (const auto& [value, witness] : growth.by_size) rows.push(row_json(value, witness.instance));
  Json keys = Json::object(
      {{"by_size", rows}, {"trend", name_of(growth.trend)}, {"evidence", growth.evidence}});
  if (!growth.family) return keys;
  Json members = Json::array();
  for (const auto& [m, value, instance] : growth.family->members) {
    members.push(Json::object({{"m", m}}).merge(row_json(value, instance)));
  }
  return keys.set("family",
                  Json::object({{"pattern", growth.family->pattern}, {"members", members}}));
}

std::string growth_svg_file(const ClaimResult& result) {
  const Growth& growth = *result.growth;
  std::vector<Chart::Point> points;
  points.reserve(growth.by_size.size());
  for (const auto& [value, witness] : growth.by_size) {
    points.push_back({witness.instance.size(), value});
  }
  const Chart chart{{"variables", scale_for(points, &Chart::Point::x)},
                    {result.claim->figure.name, scale_for(points, &Chart::Point::y)},
                    {{"worst found", points}}};
  return chart_svg_file(chart, fmt::format("{} by size: {}", result.claim->id, trend_text(growth)));
}

}  // namespace mbt
