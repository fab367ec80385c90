#include "reports/instance/bounds_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "enumerators/common/rounding.hpp"

namespace mbt {
namespace {

constexpr int kDigitsShown = 6;

Json sample_json(const SampleMean& sample) {
  return Json::object({{"value", Json::approximate(sample.mean)},
                       {"low", Json::approximate(sample.mean - sample.margin)},
                       {"high", Json::approximate(sample.mean + sample.margin)}});
}

}  // namespace

std::string lower_text(const CostBounds& bounds) {
  return to_decimal(rounded_down(bounds.lower, kDigitsShown), kDigitsShown);
}

std::string upper_text(const CostBounds& bounds) {
  return to_decimal(rounded_up(bounds.upper, kDigitsShown), kDigitsShown);
}

std::string gap_text(const CostBounds& bounds) {
  if (bounds.is_exact()) return "0%";
  if (bounds.lower == 0) return "any percentage";
  return to_decimal(rounded_up(100 * (bounds.upper / bounds.lower - 1), 3)) + "%";
}

std::string sample_text(const SampleMean& sample) {
  return fmt::format("about {:.5g} (95% interval: {:.5g} to {:.5g})", sample.mean,
                     sample.mean - sample.margin, sample.mean + sample.margin);
}

std::string nearness_text(const CostBounds& bounds) {
  if (bounds.is_exact()) return "here no strategy has a lower expected cost";
  std::string text =
      fmt::format("proved: its expected cost is at most {}, and at most {} above the least",
                  upper_text(bounds), gap_text(bounds));
  if (!bounds.estimates) return text;
  const double cost = bounds.estimates->policy_cost.mean;
  const double lower = std::max(bounds.estimates->lower.mean, bounds.lower.get_d());
  return text + fmt::format("; estimated from {} runs: about {:.4g}, and within about {:.1f}%",
                            bounds.estimates->runs, cost, 100 * std::max(0.0, cost / lower - 1));
}

Json bounds_json(const CostBounds& bounds) {
  Json result = Json::object(
      {{"exact", bounds.is_exact()}, {"lower_bound", bounds.lower}, {"upper_bound", bounds.upper}});
  if (!bounds.estimates) return result;
  return result.set("estimate",
                    Json::object({{"runs", bounds.estimates->runs},
                                  {"confidence", Json::Number{"0.95"}},
                                  {"lower_bound", sample_json(bounds.estimates->lower)},
                                  {"expected_cost", sample_json(bounds.estimates->policy_cost)}}));
}

}  // namespace mbt
