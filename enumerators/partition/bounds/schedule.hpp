// A strategy for many classes whose cost can be computed without its graph.
//
// Each group has a plan of its own, in which every test belongs to a stage. Stage by stage, the
// groups take turns, until one fails or all are satisfied. No plan looks at another group, so a
// test is made with the chance that its plan reaches it, times the chances that each other group
// has not failed by then. The cost is a sum of such products.
#pragma once

#include <mbt/strategy.hpp>
#include <optional>
#include <vector>

#include "src/algorithms/k_of_n_rule.hpp"

namespace mbt::bounds {

struct Step {
  static constexpr int kFailed = -1;
  static constexpr int kSatisfied = -2;

  int variable;
  int stage;
  /// Later steps of the plan, in this stage or a later one; or one of the two ends.
  int on_zero;
  int on_one;
};

/// It starts at the first.
using Plan = std::vector<Step>;

/// What a plan does when it is alone.
template <typename Number>
struct Flow {
  /// In each stage.
  std::vector<Number> spent;
  /// The chance of not having failed before each stage, and at the end.
  std::vector<Number> survival;
};

Flow<double> flow_of(const Plan& plan, int stages, const std::vector<RoundedVariable>& variables);

/// For each group and stage, the chance that no other group has failed before its turn.
std::vector<std::vector<double>> chances_of_turns(const std::vector<Flow<double>>& flows);

struct Schedule {
  int stages = 0;
  /// In the order of their turns.
  std::vector<Plan> plans{};

  /// Empty once f is decided. `known` is what the schedule's own tests have shown.
  std::optional<int> next_test(const Assignment& known) const;
  /// Throws LimitError if it is too large, which it is with a few dozen groups.
  Strategy graph() const;

  Rational exact_cost(const Instance& instance) const;
  double cost(const std::vector<RoundedVariable>& variables) const;
  /// How many roundings can add up in cost().
  double roundings() const;
};

}  // namespace mbt::bounds
