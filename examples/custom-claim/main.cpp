// A conjecture about the paper's open problem: InsideOut keeps its factor 6 under arbitrary test
// costs if its two lists are ordered by cost and probability. docs/own-claims.md explains it.
#include <algorithm>
#include <mbt/algorithms.hpp>
#include <mbt/claim.hpp>
#include <mbt/optimum.hpp>

using namespace mbt;

/// Builds InsideOut with each list sorted by the chance of the less likely outcome per unit of
/// cost. At unit costs this is the paper's InsideOut.
Strategy costed_inside_out(const Instance& instance) {
  const auto yield = [&](int index) -> Rational {
    const Variable& x = instance.variable(index);
    return std::min<Rational>(x.p, 1 - x.p) / x.cost;
  };
  std::vector<int> order = increasing_order(instance), low, high;
  std::ranges::stable_sort(order, std::greater{}, yield);
  for (const int x : order) (2 * instance.variable(x).p <= 1 ? low : high).push_back(x);
  return round_robin(instance, low, high);
}

Outcome check(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  const Strategy ours = costed_inside_out(instance);
  const Curve best = frontier(instance, settings.solver);
  const auto [factor, corner] =
      budget_factor(pruning_function(instance, ours, {.solver = settings.solver}), best).value();
  Rational all_tests = 0;
  for (const Variable& x : instance.variables()) all_tests += x.cost;

  Outcome outcome;
  // A case is binding if the claim could have failed on it. Here that needs a corner of the best
  // curve at which the allowed budget does not pay for every test.
  outcome.count_case(best.corners().size() > 1 &&
                     all_tests > *settings.constant * best.corners()[1].cost);
  outcome.raise_figure(factor);
  if (Violation* violation = outcome.require({"budget",
                                              {"factor needed", factor},
                                              Relation::AtMost,
                                              {"allowed", *settings.constant}})) {
    violation->context = "at the budget " + to_display(corner.cost);
    violation->strategies = {{"ours", ours},
                             {"best", flatten(frontier_strategy(instance, corner.cost))}};
  }
  return outcome;
}

int main(int argc, char** argv) {
  const Claim conjecture{
      .id = "costed-inside-out",
      .statement = "With 6 times the budget, pruning the costed InsideOut matches any strategy.",
      .figure = {.name = "budget factor", .bound = "at most 6"},
      .constant = 6,
      .domain = Domain{.shape = Domain::Shape::OneClass, .max_variables = 7, .test_costs = true},
      .check = check};
  return run_command_line(argc, argv, {conjecture});
}
