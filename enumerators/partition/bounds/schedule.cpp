#include "enumerators/partition/bounds/schedule.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <ranges>
#include <utility>

#include "enumerators/common/policy.hpp"

namespace mbt::bounds {
namespace {

struct ExactVariable {
  Rational zero;
  Rational one;
  Rational cost;
};

/// A chance of survival is computed as the sum of all later ways to end, so that nothing is
/// subtracted.
template <typename Number, typename Test>
StageTotals<Number> totals_in(const Plan& plan, int stages, const std::vector<Test>& variables) {
  StageTotals<Number> totals{std::vector<Number>(stages), std::vector<Number>(stages + 1)};
  std::vector<Number> reached(plan.size());
  reached.front() = 1;
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const PlanStep& step = plan[index];
    const auto place_of = [&](int next) -> Number& {
      if (next >= 0) return reached[next];
      return totals.survival[next == PlanStep::kFailed ? step.stage : stages];
    };
    const Test& test = variables[step.variable];
    totals.spent[step.stage] += reached[index] * test.cost;
    place_of(step.on_zero) += reached[index] * test.zero;
    place_of(step.on_one) += reached[index] * test.one;
  }
  for (int stage = stages - 1; stage >= 0; --stage)
    totals.survival[stage] += totals.survival[stage + 1];
  return totals;
}

/// For each plan, the step that it has reached.
using Position = std::vector<int>;

/// The plan that makes the next test. Empty if a group has failed or all are satisfied.
std::optional<std::size_t> turn_at(const std::vector<Plan>& plans, const Position& position) {
  std::optional<std::size_t> turn;
  const auto stage_of = [&](std::size_t plan) { return plans[plan][position[plan]].stage; };
  for (std::size_t plan = 0; plan < plans.size(); ++plan) {
    if (position[plan] == PlanStep::kFailed) return std::nullopt;
    if (position[plan] == PlanStep::kSatisfied) continue;
    if (!turn || stage_of(plan) < stage_of(*turn)) turn = plan;
  }
  return turn;
}

}  // namespace

StageTotals<double> totals_of(const Plan& plan, int stages,
                              const std::vector<RoundedVariable>& variables) {
  return totals_in<double>(plan, stages, variables);
}

std::vector<std::vector<double>> chances_of_turns(
    const std::vector<StageTotals<double>>& all_totals) {
  const std::size_t stages = all_totals.front().spent.size();
  std::vector<std::vector<double>> chances;
  std::vector<double> product(stages, 1);
  for (const StageTotals<double>& totals : all_totals) {
    chances.push_back(product);
    for (std::size_t stage = 0; stage < stages; ++stage)
      product[stage] *= totals.survival[stage + 1];
  }
  std::ranges::fill(product, 1);
  for (std::size_t group = all_totals.size(); group-- > 0;) {
    for (std::size_t stage = 0; stage < stages; ++stage) {
      chances[group][stage] *= product[stage];
      product[stage] *= all_totals[group].survival[stage];
    }
  }
  return chances;
}

std::optional<int> Schedule::next_test(const Assignment& known) const {
  Position position;
  position.reserve(plans.size());
  for (const Plan& plan : plans) {
    int at = 0;
    while (at >= 0 && known[plan[at].variable] != Value::Unknown) {
      at = known[plan[at].variable] == Value::One ? plan[at].on_one : plan[at].on_zero;
    }
    position.push_back(at);
  }
  const std::optional<std::size_t> turn = turn_at(plans, position);
  if (!turn) return std::nullopt;
  return plans[*turn][position[*turn]].variable;
}

Strategy Schedule::graph() const {
  Strategy strategy;
  absl::flat_hash_map<Position, NodeId> nodes;
  for (std::vector<Position> pending{Position(plans.size())}; !pending.empty();) {
    check_limits();
    require_small_graph(static_cast<double>(nodes.size() + pending.size()), plans.size());
    Position position = pending.back();
    const std::size_t turn = *turn_at(plans, position);
    const PlanStep& step = plans[turn][position[turn]];
    // The node that follows an outcome. If that node is still to be built, its position goes on the
    // stack and nothing is returned.
    const auto node_after = [&](int next) -> std::optional<NodeId> {
      position[turn] = next;
      if (!turn_at(plans, position)) return Strategy::kStop;
      if (const auto built = nodes.find(position); built != nodes.end()) return built->second;
      pending.push_back(position);
      return std::nullopt;
    };
    const std::optional<NodeId> on_zero = node_after(step.on_zero);
    const std::optional<NodeId> on_one = on_zero ? node_after(step.on_one) : std::nullopt;
    if (!on_one) continue;
    nodes.emplace(std::move(pending.back()), strategy.add_test(step.variable, *on_zero, *on_one));
    pending.pop_back();
  }
  return strategy;
}

Rational Schedule::exact_cost(const Instance& instance) const {
  std::vector<ExactVariable> variables;
  for (const Variable& each : instance.variables()) {
    variables.push_back({1 - each.p, each.p, each.cost});
  }
  std::vector<StageTotals<Rational>> all_totals;
  for (const Plan& plan : plans) {
    check_limits();
    all_totals.push_back(totals_in<Rational>(plan, stages, variables));
  }
  // Going from the last turn to the first, this is the cost still to come, given that no group has
  // failed.
  Rational from_here = 0;
  for (int stage = stages - 1; stage >= 0; --stage) {
    for (const StageTotals<Rational>& totals : std::views::reverse(all_totals)) {
      if (totals.spent[stage] == 0) continue;
      check_limits();
      from_here *= totals.survival[stage + 1] / totals.survival[stage];
      from_here += totals.spent[stage] / totals.survival[stage];
    }
  }
  return from_here;
}

double Schedule::cost(const std::vector<RoundedVariable>& variables) const {
  std::vector<StageTotals<double>> all_totals;
  all_totals.reserve(plans.size());
  for (const Plan& plan : plans) all_totals.push_back(totals_of(plan, stages, variables));
  const std::vector<std::vector<double>> chances = chances_of_turns(all_totals);
  double total = 0;
  for (std::size_t group = 0; group < all_totals.size(); ++group) {
    for (int stage = 0; stage < stages; ++stage) {
      total += all_totals[group].spent[stage] * chances[group][stage];
    }
  }
  return total;
}

// A step has three conversions, which count double, three products and three sums. A stage of a
// plan has one sum and three products of chances, and one product and one sum for the total.
double Schedule::roundings() const {
  double count = 0;
  for (const Plan& plan : plans) count += 12.0 * plan.size() + 6.0 * stages;
  return count;
}

}  // namespace mbt::bounds
