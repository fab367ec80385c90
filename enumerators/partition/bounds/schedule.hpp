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

struct PlanStep {
  static constexpr int kFailed = -1;
  static constexpr int kSatisfied = -2;

  int variable;
  int stage;
  /// Each is the index of a later step, in this stage or a later one; or kFailed, or kSatisfied.
  int on_zero;
  int on_one;
};

/// The strategy of one group. It starts with its first step.
using Plan = std::vector<PlanStep>;

/// What a plan does in each stage if no other group stops it.
template <typename Number>
struct StageTotals {
  /// The expected cost of the tests of each stage.
  std::vector<Number> spent;
  /// The chance that the group has not failed before each stage, and lastly that it never fails.
  std::vector<Number> survival;
};

StageTotals<double> totals_of(const Plan& plan, int stages,
                              const std::vector<RoundedVariable>& variables);

/// For each group and stage, the chance that no other group has failed before its turn.
std::vector<std::vector<double>> chances_of_turns(
    const std::vector<StageTotals<double>>& all_totals);

struct Schedule {
  int stages = 0;
  /// One plan for each group, in the order in which they take turns.
  std::vector<Plan> plans{};

  /// Empty once f is decided. `known` is what the schedule's own tests have shown.
  std::optional<int> next_test(const Assignment& known) const;
  /// Throws LimitError if the graph is too large, as it is with a few dozen groups.
  Strategy graph() const;

  Rational exact_cost(const Instance& instance) const;
  double cost(const std::vector<RoundedVariable>& variables) const;
  /// A limit on the number of rounded operations that the result of cost() has gone through.
  double roundings() const;
};

}  // namespace mbt::bounds
