#include "src/algorithms/depth_first.hpp"

#include <algorithm>
#include <mbt/limits.hpp>
#include <numeric>
#include <ranges>
#include <utility>

namespace mbt {

std::optional<int> DepthFirst::next_test(const Assignment& known) const {
  for (const KOfNRule& rule : rules) {
    if (const std::optional<int> next = rule.next_test(known)) return next;
    if (rule.has_failed(known)) break;
  }
  return std::nullopt;
}

Assignment DepthFirst::run(const Instance& instance, const OutcomeSource& outcomes) const {
  Assignment known = nothing_known(instance);
  const OutcomeSource noted = [&](int variable) {
    const bool active = outcomes(variable);
    known[variable] = active ? Value::One : Value::Zero;
    return active;
  };
  for (const KOfNRule& rule : rules) {
    if (!rule.run(noted)) break;
  }
  return known;
}

Strategy DepthFirst::graph() const {
  Strategy strategy;
  for (const KOfNRule& rule : std::views::reverse(rules)) rule.add_to(strategy, strategy.root());
  return strategy;
}

Rational DepthFirst::cost(const Instance& instance) const {
  Rational from_here = 0;
  for (const KOfNRule& rule : std::views::reverse(rules)) {
    const ClassFigures<Rational> figures = rule.figures(instance);
    from_here = figures.cost + figures.satisfied * from_here;
  }
  return from_here;
}

std::vector<KOfNRule> rules_of_classes(const Instance& instance, TieOrder ties) {
  std::vector<KOfNRule> rules;
  for (const PartitionClass& each : instance.classes()) {
    if (each.k > 0) rules.emplace_back(instance, each, ties);
  }
  return rules;
}

CostPerChance cost_per_failure(const Instance& instance, const KOfNRule& rule) {
  const ClassFigures<Rational> figures = rule.figures(instance);
  return {figures.cost, figures.failed};
}

DepthFirst most_urgent_first(const Instance& instance, std::vector<KOfNRule> rules) {
  if (rules.size() < 2) return {std::move(rules)};
  std::vector<CostPerChance> ratios;
  ratios.reserve(rules.size());
  for (const KOfNRule& rule : rules) ratios.push_back(cost_per_failure(instance, rule));
  std::vector<std::size_t> order(rules.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(
      order, [&](std::size_t left, std::size_t right) { return ratios[left] < ratios[right]; });
  DepthFirst sorted;
  for (const std::size_t index : order) sorted.rules.push_back(std::move(rules[index]));
  return sorted;
}

}  // namespace mbt
