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

/// A survival is summed from the ways to end later, so that nothing is subtracted.
template <typename Number, typename Test>
Flow<Number> flow_in(const Plan& plan, int stages, const std::vector<Test>& variables) {
  Flow<Number> flow{std::vector<Number>(stages), std::vector<Number>(stages + 1)};
  std::vector<Number> reached(plan.size());
  reached.front() = 1;
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Step& step = plan[index];
    const auto place_of = [&](int next) -> Number& {
      if (next >= 0) return reached[next];
      return flow.survival[next == Step::kFailed ? step.stage : stages];
    };
    const Test& test = variables[step.variable];
    flow.spent[step.stage] += reached[index] * test.cost;
    place_of(step.on_zero) += reached[index] * test.zero;
    place_of(step.on_one) += reached[index] * test.one;
  }
  for (int stage = stages - 1; stage >= 0; --stage)
    flow.survival[stage] += flow.survival[stage + 1];
  return flow;
}

/// The step of each plan.
using Position = std::vector<int>;

/// The plan whose turn it is.
std::optional<std::size_t> turn_at(const std::vector<Plan>& plans, const Position& position) {
  std::optional<std::size_t> turn;
  const auto stage_of = [&](std::size_t plan) { return plans[plan][position[plan]].stage; };
  for (std::size_t plan = 0; plan < plans.size(); ++plan) {
    if (position[plan] == Step::kFailed) return std::nullopt;
    if (position[plan] == Step::kSatisfied) continue;
    if (!turn || stage_of(plan) < stage_of(*turn)) turn = plan;
  }
  return turn;
}

}  // namespace

Flow<double> flow_of(const Plan& plan, int stages, const std::vector<RoundedVariable>& variables) {
  return flow_in<double>(plan, stages, variables);
}

std::vector<std::vector<double>> chances_of_turns(const std::vector<Flow<double>>& flows) {
  const std::size_t stages = flows.front().spent.size();
  std::vector<std::vector<double>> chances;
  std::vector<double> product(stages, 1);
  for (const Flow<double>& flow : flows) {
    chances.push_back(product);
    for (std::size_t stage = 0; stage < stages; ++stage) product[stage] *= flow.survival[stage + 1];
  }
  std::ranges::fill(product, 1);
  for (std::size_t group = flows.size(); group-- > 0;) {
    for (std::size_t stage = 0; stage < stages; ++stage) {
      chances[group][stage] *= product[stage];
      product[stage] *= flows[group].survival[stage];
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
    const Step& step = plans[turn][position[turn]];
    // Empty, and put on the stack, if it is still to be built.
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
  std::vector<Flow<Rational>> flows;
  for (const Plan& plan : plans) {
    check_limits();
    flows.push_back(flow_in<Rational>(plan, stages, variables));
  }
  // From the last turn back: the cost from here on, given that no group has failed.
  Rational from_here = 0;
  for (int stage = stages - 1; stage >= 0; --stage) {
    for (const Flow<Rational>& flow : std::views::reverse(flows)) {
      if (flow.spent[stage] == 0) continue;
      check_limits();
      from_here *= flow.survival[stage + 1] / flow.survival[stage];
      from_here += flow.spent[stage] / flow.survival[stage];
    }
  }
  return from_here;
}

double Schedule::cost(const std::vector<RoundedVariable>& variables) const {
  std::vector<Flow<double>> flows;
  flows.reserve(plans.size());
  for (const Plan& plan : plans) flows.push_back(flow_of(plan, stages, variables));
  const std::vector<std::vector<double>> chances = chances_of_turns(flows);
  double total = 0;
  for (std::size_t group = 0; group < flows.size(); ++group) {
    for (int stage = 0; stage < stages; ++stage) {
      total += flows[group].spent[stage] * chances[group][stage];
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
