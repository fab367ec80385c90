// Variables in the order of increasing c/p or c/(1 - p), as CostPerChance compares these ratios.
#pragma once

#include <mbt/instance.hpp>
#include <vector>

namespace mbt {

/// Sorts `variables` by their cost per chance of the outcome `wanted`. Ties keep their order.
std::vector<int> by_cost_per_chance(const Instance& instance, Value wanted,
                                    const std::vector<int>& variables);

/// Sorts all the variables of the instance in this way. Ties go to the smaller index.
std::vector<int> by_cost_per_chance(const Instance& instance, Value wanted);

}  // namespace mbt
