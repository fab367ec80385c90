#include "enumerators/partition/classical/classical.hpp"

#include <algorithm>

#include "src/core/assertion.hpp"

namespace mbt::classical {
namespace {

/// The rules of the groups, in the order in which to decide them. If there are several classes, a
/// class that needs all of its variables counts as one group for each variable.
DepthFirst groups_by_urgency(const Instance& instance, TieOrder ties) {
  MBT_ASSERT(applies(instance));
  if (has_one_open_class(instance)) return {rules_of_classes(instance, ties)};
  std::vector<KOfNRule> rules;
  for (const PartitionClass& each : instance.classes()) {
    if (each.k == 1) rules.emplace_back(instance, each, ties);
    for (int i = each.first; each.k > 1 && i < each.end(); ++i) {
      rules.emplace_back(instance, PartitionClass{i, 1, 1, ""});
    }
  }
  return most_urgent_first(instance, std::move(rules));
}

/// The optimal first tests: those of the first group in `rules`, and of the groups that tie with
/// it. Starting with any other group costs strictly more.
ElementSet first_tests_of(const Instance& instance, const std::vector<KOfNRule>& rules) {
  if (rules.empty()) return {};
  ElementSet tests = rules.front().optimal_first_tests(instance);
  if (rules.size() == 1) return tests;
  const CostPerChance least = cost_per_failure(instance, rules.front());
  for (auto rule = rules.begin() + 1; rule != rules.end(); ++rule) {
    if (cost_per_failure(instance, *rule) != least) break;
    for (const int test : rule->optimal_first_tests(instance)) tests.push_back(test);
  }
  std::ranges::sort(tests);
  return tests;
}

}  // namespace

bool has_one_open_class(const Instance& instance) {
  return std::ranges::count_if(instance.classes(),
                               [](const PartitionClass& each) { return each.k > 0; }) <= 1;
}

bool applies(const Instance& instance) {
  const auto is_series_or_parallel = [](const PartitionClass& each) {
    return each.k <= 1 || each.k == each.size;
  };
  return instance.is_partition() &&
         (has_one_open_class(instance) ||
          std::ranges::all_of(instance.classes(), is_series_or_parallel));
}

bool is_preferred(const Instance& instance) {
  constexpr int kFewVariables = 12;
  return instance.size() > kFewVariables && applies(instance);
}

ElementSet optimal_first_tests(const Instance& instance) {
  return first_tests_of(instance, groups_by_urgency(instance, {}).rules);
}

DepthFirst optimal_rule(const Instance& instance, TieOrder ties) {
  DepthFirst best = groups_by_urgency(instance, ties);
  const ElementSet tests = first_tests_of(instance, best.rules);
  if (tests.empty()) return best;
  const int first = ties == TieOrder::EarlierFirst ? tests.front() : tests.back();
  const auto leader = std::ranges::find_if(best.rules, [&](const KOfNRule& rule) {
    return rule.part().first <= first && first < rule.part().end();
  });
  leader->start_with(first);
  std::rotate(best.rules.begin(), leader, leader + 1);
  return best;
}

Optimum optimal_cost(const Instance& instance) {
  const DepthFirst best = optimal_rule(instance);
  return {best.cost(instance), best.next_test(nothing_known(instance))};
}

}  // namespace mbt::classical
