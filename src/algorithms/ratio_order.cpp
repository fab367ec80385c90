#include "src/algorithms/ratio_order.hpp"

#include <algorithm>
#include <numeric>

#include "src/core/cost_ratio.hpp"

namespace mbt {

std::vector<int> by_cost_per_chance(const Instance& instance, Value wanted,
                                    const std::vector<int>& variables) {
  // Each ratio takes a division of fractions, so it is computed once and not in every comparison.
  std::vector<CostPerChance> ratios;
  ratios.reserve(variables.size());
  for (const int variable : variables) ratios.emplace_back(instance.variable(variable), wanted);
  std::vector<int> order(variables.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order,
                           [&](int left, int right) { return ratios[left] < ratios[right]; });
  for (int& place : order) place = variables[place];
  return order;
}

std::vector<int> by_cost_per_chance(const Instance& instance, Value wanted) {
  std::vector<int> all(instance.size());
  std::iota(all.begin(), all.end(), 0);
  return by_cost_per_chance(instance, wanted, all);
}

}  // namespace mbt
