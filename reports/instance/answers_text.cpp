#include "reports/instance/answers_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "reports/escape.hpp"
#include "reports/instance/bounds_report.hpp"
#include "reports/instance/plain_words.hpp"

namespace mbt {
namespace {

/// A longer list of corners is shown without its middle.
constexpr std::size_t kMostCornersShown = 30;

/// Lines of a label and a value, with the values aligned in one column.
class Listing {
 public:
  void add(std::string label, std::string_view value) {
    width_ = std::max(width_, label.size());
    rows_.emplace_back(std::move(label), report::plain(value));
  }
  void add_exact(std::string label, const Rational& value) {
    add(std::move(label), to_display(value));
  }

  std::string text() const {
    std::string result;
    for (const auto& [label, value] : rows_) {
      result += fmt::format("{:<{}}  {}\n", label, width_, value);
    }
    return result;
  }

 private:
  std::vector<std::pair<std::string, std::string>> rows_;
  std::size_t width_ = 0;
};

std::string corners_text(const std::vector<Corner>& corners) {
  Listing table;
  table.add("  expected cost", "P(0-certificate)");
  constexpr std::size_t kHalf = kMostCornersShown / 2;
  for (std::size_t index = 0; index < corners.size(); ++index) {
    if (index < kHalf || index + kHalf >= corners.size()) {
      table.add_exact("  " + to_display(corners[index].cost), corners[index].probability);
    } else if (index == kHalf) {
      table.add("  ...", fmt::format("{} more; --json has all", corners.size() - 2 * kHalf));
    }
  }
  return table.text();
}

std::string estimate_text(const workbench::Estimate& estimate) {
  return fmt::format("about {} (95% interval: {} to {})", to_decimal(estimate.value),
                     to_decimal(estimate.low), to_decimal(estimate.high));
}

void add_exact(Listing& listing, const workbench::ExactFigures& exact,
               const workbench::Figures& figures) {
  listing.add_exact("expected cost", exact.cost);
  listing.add_exact("P(0-certificate)", exact.zero_certificate);
  listing.add_exact("P(1-certificate)", exact.one_certificate);
  for (std::size_t phase = 0; phase < figures.unfinished_after_phase.size(); ++phase) {
    listing.add_exact(fmt::format("P(unfinished after phase {})", phase),
                      figures.unfinished_after_phase[phase]);
  }
  if (!figures.optimal_cost) return;
  listing.add_exact("optimal cost", *figures.optimal_cost);
  const std::optional<Rational> ratio = figures.ratio(exact.cost);
  const bool finishes = exact.zero_certificate + exact.one_certificate == 1;
  listing.add("ratio", (ratio ? to_display(*ratio) : "unbounded") +
                           (finishes ? "" : ", but the strategy may stop without deciding f"));
}

void add_estimates(Listing& listing, const workbench::Simulation& simulation,
                   const workbench::Figures& figures) {
  listing.add("estimate", fmt::format("from {} runs with seed {}; not exact", simulation.runs,
                                      simulation.seed));
  listing.add("expected cost", estimate_text(simulation.cost));
  if (simulation.unseen_cost) {
    listing.add("warning", fmt::format("the interval may be too narrow: runs too rare to be seen "
                                       "could add about {}; more runs would tell",
                                       to_decimal(*simulation.unseen_cost, 2)));
  }
  listing.add("P(0-certificate)", estimate_text(simulation.zero_certificate));
  listing.add("P(1-certificate)", estimate_text(simulation.one_certificate));
  if (!figures.optimal_cost) return;
  listing.add_exact("optimal cost", *figures.optimal_cost);
  const auto ratio = figures.ratio(simulation.cost);
  listing.add("ratio", ratio ? estimate_text(*ratio) : "unbounded");
}

void add_bounds(Listing& listing, const CostBounds& bounds) {
  listing.add("lower bound", lower_text(bounds) + " (proved: no strategy costs less)");
  listing.add("upper bound", upper_text(bounds) + " (proved: near-optimal costs no more)");
  listing.add("gap", "at most " + gap_text(bounds));
  if (const auto confident = confident_text(bounds)) listing.add("by sampling", *confident);
}

void add_probability(Listing& listing, const std::optional<Rational>& is_true) {
  listing.add("P(f = 1)", is_true ? to_display(*is_true) : "out of reach");
  // When P(f = 1) is near 1, its six digits say little about the chance of failure.
  if (is_true && *is_true > fraction(99, 100) && *is_true < 1) {
    listing.add_exact("P(f = 0)", 1 - *is_true);
  }
}

/// The classes with their chances of failing, the weakest first.
std::string classes_text(const std::vector<Rational>& chances, const Instance& instance) {
  constexpr std::size_t kMostClassesShown = 12;
  if (chances.empty()) return "";
  std::vector<int> order(chances.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order,
                           [&](int left, int right) { return chances[left] > chances[right]; });
  Listing table;
  for (std::size_t place = 0; place < std::min(order.size(), kMostClassesShown); ++place) {
    table.add_exact("  " + report::plain(class_name(instance, order[place])),
                    chances[order[place]]);
  }
  if (order.size() > kMostClassesShown) {
    table.add("  ...", fmt::format("{} more; --json has all", order.size() - kMostClassesShown));
  }
  return "Each class's chance of failing:\n" + table.text();
}

Chart::Series series_of(std::string label, const Curve& curve, const Rational& last_budget) {
  Chart::Series series{std::move(label), {}};
  for (const auto& [cost, probability] : curve.corners()) {
    series.points.push_back({cost, probability});
  }
  if (curve.corners().back().cost < last_budget) {
    series.points.push_back({last_budget, curve.at(last_budget)});
  }
  return series;
}

}  // namespace

std::string solution_text(const workbench::Solution& solution, const Instance& instance) {
  const CostBounds& bounds = solution.answer.bounds;
  Listing listing;
  if (bounds.is_exact()) {
    listing.add_exact("optimal cost", bounds.lower);
  } else {
    add_bounds(listing, bounds);
  }
  add_probability(listing, solution.probability_true);
  listing.add("first test", solution.first_test.value_or("none: f is constant"));
  return listing.text() + classes_text(solution.class_failure_chances, instance);
}

std::string frontier_text(const workbench::Frontier& frontier) {
  const std::string over =
      frontier.strategy ? "the prunings of " + report::plain(*frontier.strategy) : "all strategies";
  const std::string curve =
      fmt::format("The best chance of a 0-certificate over {}, linear between these corners:\n{}",
                  over, corners_text(frontier.curve.corners()));
  Listing listing;
  if (frontier.budget) {
    listing.add_exact("budget", *frontier.budget);
    listing.add_exact("probability", frontier.curve.at(*frontier.budget));
  }
  if (frontier.comparison) {
    const auto& [optimal, factor] = *frontier.comparison;
    if (frontier.budget) listing.add_exact("best of all strategies", optimal.at(*frontier.budget));
    listing.add("budget factor", factor ? to_display(factor->value)
                                        : "none: no budget lets it match the best strategy");
    if (factor) listing.add_exact("tight at budget", factor->tight_at.cost);
  }
  return frontier.budget || frontier.comparison ? curve + "\n" + listing.text() : curve;
}

std::string figures_text(const workbench::Figures& figures) {
  Listing listing;
  listing.add("strategy", figures.strategy);
  if (figures.budget) listing.add_exact("budget", *figures.budget);
  if (const auto* exact = std::get_if<workbench::ExactFigures>(&figures.measured)) {
    add_exact(listing, *exact, figures);
  } else {
    add_estimates(listing, std::get<workbench::Simulation>(figures.measured), figures);
  }
  if (figures.guarantee) {
    listing.add("attempts", figures.guarantee->attempts);
    listing.add("guarantee", fmt::format("at most {} times the optimal cost",
                                         to_display(figures.guarantee->ratio)));
  }
  return listing.text();
}

Chart frontier_chart(const workbench::Frontier& frontier) {
  const std::string best = "best of all strategies";
  Chart chart{{"expected cost"}, {"probability of a 0-certificate"}, {}};
  Rational last_budget = frontier.curve.corners().back().cost;
  if (frontier.comparison) {
    const Curve& optimal = frontier.comparison->optimal;
    last_budget = std::max(last_budget, optimal.corners().back().cost);
    chart.series.push_back(series_of(best, optimal, last_budget));
  }
  chart.series.push_back(series_of(frontier.strategy.value_or(best), frontier.curve, last_budget));
  return chart;
}

}  // namespace mbt
