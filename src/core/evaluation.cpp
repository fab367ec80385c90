// The evaluator pushes the probability of reaching each situation (a node, with what is known of f
// there) down from the start. Its plain twin follows every path through the strategy on its own.
#include <mbt/limits.hpp>
#include <mbt/strategy.hpp>

#include "src/core/recheck.hpp"
#include "src/core/unfolding.hpp"

namespace mbt {
namespace {

/// The work of evaluate_by_paths(), in the unit of Recheck.
double work_of_paths(const Instance& instance, const Strategy& strategy) {
  std::vector<double> paths(strategy.root() + 1, 1);
  for (NodeId id = Strategy::kStop + 1; id <= strategy.root(); ++id) {
    paths[id] = paths[strategy.node(id).on_zero] + paths[strategy.node(id).on_one];
  }
  return paths.back() * (8 + instance.size());
}

Evaluation evaluate_by_paths(const Instance& instance, const Strategy& strategy) {
  struct Path {
    NodeId end;
    Assignment known;
    Rational chance;
  };
  Evaluation total;
  std::vector<Path> open{{strategy.root(), nothing_known(instance), 1}};
  while (!open.empty()) {
    check_limits();
    auto [end, known, chance] = std::move(open.back());
    open.pop_back();
    if (end == Strategy::kStop) {
      const Certificate held = certificate_of(instance, known);
      if (held == Certificate::Zero) total.zero_certificate += chance;
      if (held == Certificate::One) total.one_certificate += chance;
      continue;
    }
    const Strategy::Node& node = strategy.node(end);
    const Rational& p = probability_of_one(instance, strategy, end);
    const bool tests = node.kind == Strategy::Kind::Test;
    if (tests) {
      const Rational paid = chance * instance.variable(node.variable).cost;
      total.cost += paid;
      total.amortized_cost += paid * std::max<Rational>(p, 1 - p);
      known[node.variable] = Value::Zero;
    }
    open.push_back({node.on_zero, known, chance * (1 - p)});
    if (tests) known[node.variable] = Value::One;
    open.push_back({node.on_one, std::move(known), chance * p});
  }
  return total;
}

}  // namespace

Evaluation evaluate(const Instance& instance, const Strategy& strategy) {
  const std::vector<Situation> situations = unfold(instance, strategy);
  std::vector<Rational> reach(situations.size());
  std::vector<Rational> tested(instance.size());
  reach[0] = 1;
  Evaluation total;
  for (std::size_t i = 0; i < situations.size(); ++i) {
    check_limits();
    const Situation& situation = situations[i];
    const Rational here = std::move(reach[i]);
    if (situation.node == Strategy::kStop) {
      if (situation.held == Certificate::Zero) total.zero_certificate += here;
      if (situation.held == Certificate::One) total.one_certificate += here;
      continue;
    }
    const Rational& p = probability_of_one(instance, strategy, situation.node);
    reach[situation.on_one] += here * p;
    reach[situation.on_zero] += here * (1 - p);
    const Strategy::Node& node = strategy.node(situation.node);
    if (node.kind == Strategy::Kind::Test) tested[node.variable] += here;
  }
  for (int i = 0; i < instance.size(); ++i) {
    if (tested[i] == 0) continue;
    const Variable& variable = instance.variable(i);
    const Rational cost = tested[i] * variable.cost;
    total.cost += cost;
    total.amortized_cost += cost * std::max<Rational>(variable.p, 1 - variable.p);
  }
  if (!Recheck::is_confirming()) return total;
  return rechecked(
      "the evaluation of a strategy", total, [&] { return work_of_paths(instance, strategy); },
      [&] { return evaluate_by_paths(instance, strategy); });
}

Evaluation evaluate(const Instance& instance, const Mixture& mixture) {
  return evaluate(instance, flatten(mixture));
}

std::map<Rational, Rational> cost_distribution(const Instance& instance, const Strategy& strategy) {
  validate(instance, strategy);
  // For each node, the probability of arriving there having spent each amount.
  std::vector<std::map<Rational, Rational>> arrivals(strategy.root() + 1);
  arrivals.back()[0] = 1;
  for (NodeId id = strategy.root(); id > Strategy::kStop; --id) {
    const Strategy::Node& node = strategy.node(id);
    const Rational& p = probability_of_one(instance, strategy, id);
    for (const auto& [spent, probability] : arrivals[id]) {
      check_limits();
      Rational after = spent;
      if (node.kind == Strategy::Kind::Test) after += instance.variable(node.variable).cost;
      if (p != 0) arrivals[node.on_one][after] += probability * p;
      if (p != 1) arrivals[node.on_zero][after] += probability * (1 - p);
    }
    arrivals[id].clear();
  }
  return arrivals[Strategy::kStop];
}

}  // namespace mbt
