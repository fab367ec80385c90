// Depth-first strategies: they decide one class completely, by the classical optimal rule for one
// class, before they start the next, and stop at the first class that fails. They need not be
// optimal among all strategies, as the paper's running example shows.
#pragma once

#include <optional>
#include <vector>

#include "src/algorithms/k_of_n_rule.hpp"
#include "src/core/cost_ratio.hpp"

namespace mbt {

struct DepthFirst {
  /// The rules of the classes, in the order in which the classes are decided.
  std::vector<KOfNRule> rules;

  /// Empty once f is decided. `known` is what the strategy's own tests have shown.
  std::optional<int> next_test(const Assignment& known) const;
  Assignment run(const Instance& instance, const OutcomeSource& outcomes) const;
  Strategy graph() const;
  Rational cost(const Instance& instance) const;
};

/// The classical rule of each class with k > 0, in input order.
std::vector<KOfNRule> rules_of_classes(const Instance& instance, TieOrder ties = {});

/// The expected cost of deciding the class, per chance that it fails. The lower, the more urgent.
CostPerChance cost_per_failure(const Instance& instance, const KOfNRule& rule);

/// The first failure ends the work, so by an exchange argument the cheapest order is by decreasing
/// urgency. Ties keep their places.
DepthFirst most_urgent_first(const Instance& instance, std::vector<KOfNRule> rules);

}  // namespace mbt
