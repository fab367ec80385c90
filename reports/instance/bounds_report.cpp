#include "reports/instance/bounds_report.hpp"

#include <fmt/format.h>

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

std::optional<std::string> confident_text(const CostBounds& bounds) {
  if (!bounds.confident) return std::nullopt;
  const CostBounds likely{bounds.confident->lower, bounds.confident->upper, {}};
  if (likely.lower == bounds.lower && likely.upper == bounds.upper) return std::nullopt;
  return fmt::format(
      "{} to {}, a gap of {} (from {} runs with seed {}; wrong with probability at most {:g})",
      lower_text(likely), upper_text(likely), gap_text(likely), bounds.confident->runs,
      bounds.confident->seed, bounds.confident->failure_probability);
}

std::string nearness_text(const CostBounds& bounds) {
  if (bounds.is_exact()) return "here no strategy has a lower expected cost";
  std::string text =
      fmt::format("proved: its expected cost is at most {}, and at most {} above the least",
                  upper_text(bounds), gap_text(bounds));
  const std::optional<std::string> confident = confident_text(bounds);
  return confident ? text + "; by sampling, the least is " + *confident : text;
}

Json bounds_json(const CostBounds& bounds) {
  Json result = Json::object(
      {{"exact", bounds.is_exact()}, {"lower_bound", bounds.lower}, {"upper_bound", bounds.upper}});
  if (const std::optional<ConfidentBounds>& confident = bounds.confident) {
    result.set(
        "confident",
        Json::object({{"lower_bound", confident->lower},
                      {"upper_bound", confident->upper},
                      {"failure_probability", Json::approximate(confident->failure_probability)},
                      {"runs", confident->runs},
                      {"seed", confident->seed}}));
  }
  if (!bounds.estimates) return result;
  return result.set("estimate",
                    Json::object({{"runs", bounds.estimates->runs},
                                  {"confidence", Json::Number{"0.95"}},
                                  {"lower_bound", sample_json(bounds.estimates->lower)},
                                  {"expected_cost", sample_json(bounds.estimates->policy_cost)}}));
}

}  // namespace mbt
