#include "verify/claims/lemma3_opt1/opt1_rivals.hpp"

#include <algorithm>
#include <mbt/algorithms.hpp>
#include <utility>

#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma3_opt1/restrictions.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kIncreasingOrder = "increasing-order";
constexpr const char* kNoSkipping = "no-skipping";
constexpr const char* kOneMoreTest = "one-more-test";
constexpr const char* kOneTooMany = "one-too-many";
constexpr const char* kRounded = "rounded-order";

Instance with_order_reversed(const Instance& instance) {
  std::vector<Variable> variables = instance.variables();
  for (Variable& variable : variables) variable.p = 1 - variable.p;
  return Instance::general(instance.matroid(), std::move(variables));
}

Instance with_larger_ranks(const Instance& instance) {
  if (!instance.is_partition()) return instance;
  std::vector<ClassSpec> classes = classes_of(instance);
  for (ClassSpec& spec : classes) spec.k += spec.k < std::ssize(spec.variables) ? 1 : 0;
  return Instance::partition(classes);
}

Instance with_rounded_probabilities(const Instance& instance) {
  std::vector<Variable> variables = instance.variables();
  for (Variable& variable : variables) variable.p = variable.p.get_d();
  return Instance::general(instance.matroid(), std::move(variables));
}

struct GreedyTree {
  const Instance& instance;
  const std::vector<int>& order;
  std::vector<std::uint8_t> ranks;
  Strategy tree{};

  NodeId build(std::size_t position, ElementMask active, const Rational& budget) {
    for (; position < order.size(); ++position) {
      const int variable = order[position];
      const ElementMask grown = active | ElementMask{1} << variable;
      if (ranks[grown] == ranks[active] || instance.variable(variable).cost > budget) continue;
      const Rational left = budget - instance.variable(variable).cost;
      const NodeId on_zero = build(position + 1, active, left);
      const NodeId on_one = build(position + 1, grown, left);
      return tree.add_test(variable, on_zero, on_one);
    }
    return Strategy::kStop;
  }
};

}  // namespace

std::vector<Mutant> opt1_mutants() {
  return {{kIncreasingOrder, "OPT1 takes the least likely variable first."},
          {kNoSkipping, "OPT1 also tests variables that the active ones already span."},
          {kOneMoreTest, "OPT1 stops after B + 1 tests."}};
}

std::vector<Mutant> all_opt1_mutants() {
  std::vector<Mutant> mutants = opt1_mutants();
  mutants.push_back({kOneTooMany, "On a partition matroid, OPT1 takes k + 1 from a class."});
  mutants.push_back({kRounded, "OPT1 compares the probabilities as doubles."});
  return mutants;
}

Strategy opt1_or_mutant(const Instance& instance, int budget, std::string_view mutant,
                        TieOrder ties) {
  if (mutant == kIncreasingOrder) return opt1(with_order_reversed(instance), budget, ties);
  if (mutant == kOneMoreTest) return opt1(instance, budget + 1, ties);
  if (mutant == kOneTooMany) return opt1(with_larger_ranks(instance), budget, ties);
  if (mutant == kRounded) return opt1(with_rounded_probabilities(instance), budget, ties);
  if (mutant == kNoSkipping) {
    std::vector<int> order = decreasing_order(instance, ties);
    order.resize(std::min(budget, instance.size()));
    return fixed_order(instance, order);
  }
  return opt1(instance, budget, ties);
}

Strategy greedy_in_order(const Instance& instance, const std::vector<int>& order,
                         const Rational& budget) {
  require_small(instance.size());
  GreedyTree builder{instance, order, instance.matroid().rank_table()};
  builder.build(0, 0, budget);
  return std::move(builder.tree);
}

FirstTest::FirstTest(const Instance& instance, int variable) : variable_(variable) {
  Assignment known = nothing_known(instance);
  for (const bool active : {false, true}) {
    known[variable] = active ? Value::One : Value::Zero;
    if (certificate_of(instance, known) != Certificate::Zero) {
      residuals_[active ? 1 : 0] = residual(instance, known);
    }
  }
}

Strategy FirstTest::then(const std::function<Strategy(const Instance&)>& continuation) const {
  Strategy strategy;
  const auto add = [&](const std::optional<Residual>& rest) {
    if (!rest) return Strategy::kStop;
    return strategy.add_copy(continuation(rest->instance), Strategy::kStop, rest->original);
  };
  const NodeId on_zero = add(residuals_[0]);
  const NodeId on_one = add(residuals_[1]);
  strategy.add_test(variable_, on_zero, on_one);
  return strategy;
}

Strategy lifted(const Strategy& strategy, const Residual& rest) {
  Strategy renamed;
  renamed.set_root(renamed.add_copy(strategy, Strategy::kStop, rest.original));
  return renamed;
}

Inequality within_budget(const Strategy& strategy, int budget) {
  std::vector<int> longest(strategy.size());
  for (NodeId id = Strategy::kStop + 1; id < strategy.size(); ++id) {
    const Strategy::Node& node = strategy.node(id);
    longest[id] = std::max(longest[node.on_zero], longest[node.on_one]) +
                  (node.kind == Strategy::Kind::Test ? 1 : 0);
  }
  return {"hard budget", {"most tests", longest[strategy.root()]}, Relation::AtMost, {"B", budget}};
}

std::vector<int> successes(const Strategy& strategy, const std::vector<std::uint8_t>& ranks) {
  std::vector<int> table(ranks.size());
  for (ElementMask active = 0; active < ranks.size(); ++active) {
    ElementMask seen = 0;
    for (NodeId id = strategy.root(); id != Strategy::kStop;) {
      const Strategy::Node& node = strategy.node(id);
      const ElementMask found = active & ElementMask{1} << node.variable;
      seen |= found;
      id = found != 0 ? node.on_one : node.on_zero;
    }
    table[active] = ranks[seen] == ranks.back() ? 1 : 0;
  }
  return table;
}

}  // namespace mbt::paper
