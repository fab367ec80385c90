// False conjectures on k-of-n with test costs, which random instances alone seldom refute: some
// lists, run with even spending and then pruned, match any strategy at 6 times the budget.
#pragma once

#include <algorithm>
#include <mbt/algorithms.hpp>
#include <mbt/claim.hpp>
#include <mbt/optimum.hpp>
#include <numeric>

namespace mbt::test {

using Lists = std::vector<std::vector<int>>;

inline std::vector<int> by_highest(const Instance& instance, Rational (*yield)(const Variable&)) {
  std::vector<Rational> yields;
  for (const Variable& variable : instance.variables()) yields.push_back(yield(variable));
  std::vector<int> order(instance.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return yields[a] > yields[b]; });
  return order;
}

inline std::vector<int> cheapest_first(const Instance& instance) {
  return by_highest(instance, [](const Variable& x) -> Rational { return 1 / x.cost; });
}

inline Lists inside_out_and_cheapest(const Instance& instance) {
  Lists lists{decreasing_order(instance), increasing_order(instance), cheapest_first(instance)};
  std::erase_if(lists[0], [&](int x) { return 2 * instance.variable(x).p > 1; });
  std::erase_if(lists[1], [&](int x) { return 2 * instance.variable(x).p <= 1; });
  return lists;
}

inline Lists ratios_and_cheapest(const Instance& instance) {
  return {by_highest(instance, [](const Variable& x) -> Rational { return x.p / x.cost; }),
          by_highest(instance, [](const Variable& x) -> Rational { return (1 - x.p) / x.cost; }),
          cheapest_first(instance)};
}

inline Claim balanced_lists_need_six(Lists (*lists_of)(const Instance&), int max_variables) {
  const auto check = [lists_of](const Case& given, const CheckSettings& settings) {
    const Instance& instance = given.instance;
    const Strategy ours = balanced_round_robin(instance, lists_of(instance));
    const Rational factor =
        budget_factor(pruning_function(instance, ours, {.solver = settings.solver}),
                      frontier(instance, settings.solver))
            .value()
            .value;
    Outcome outcome;
    outcome.count_case(true);
    outcome.raise_figure(factor);
    outcome.require(
        {"budget", {"needed", factor}, Relation::AtMost, {"allowed", *settings.constant}});
    return outcome;
  };
  return {.id = "balanced-lists",
          .figure = {.name = "budget factor"},
          .constant = 6,
          .domain = Domain{.shape = Domain::Shape::OneClass,
                           .max_variables = max_variables,
                           .test_costs = true},
          .check = check};
}

}  // namespace mbt::test
