#include "verify/claims/lemma2_pruning/pruning_hull.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "enumerators/reference/literal/decision_trees.hpp"
#include "enumerators/reference/literal/grid.hpp"
#include "src/core/requirements.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {

bool has_utility(Certificate held, Goal goal) {
  if (held == Certificate::Zero) return goal != Goal::OneCertificate;
  return held == Certificate::One && goal != Goal::ZeroCertificate;
}

Rational utility_of(const Evaluation& measured, Goal goal) {
  Rational utility = 0;
  if (has_utility(Certificate::Zero, goal)) utility += measured.zero_certificate;
  if (has_utility(Certificate::One, goal)) utility += measured.one_certificate;
  return utility;
}

std::vector<PrunedSubtree> hulls_of_subtrees(const Instance& instance, const Strategy& strategy,
                                             const std::vector<Situation>& situations, Goal goal) {
  std::vector<PrunedSubtree> subtrees;
  subtrees.reserve(situations.size());
  for (const Situation& situation : situations) {
    subtrees.push_back({Curve::upper_hull({{0, has_utility(situation.held, goal) ? 1 : 0}}), 0});
  }
  for (std::size_t index = situations.size(); index-- > 0;) {
    const Situation& situation = situations[index];
    if (situation.node == Strategy::kStop) continue;
    const Rational& p = probability_of_one(instance, strategy, situation.node);
    const Rational q = 1 - p;
    const PrunedSubtree& on_zero = subtrees[situation.on_zero];
    const PrunedSubtree& on_one = subtrees[situation.on_one];
    std::vector<Corner> points = subtrees[index].prunings.corners();
    for (const Corner& zero : on_zero.prunings.corners()) {
      check_limits();
      for (const Corner& one : on_one.prunings.corners()) {
        points.push_back(
            {1 + q * zero.cost + p * one.cost, q * zero.probability + p * one.probability});
      }
    }
    subtrees[index] = {Curve::upper_hull(std::move(points)),
                       1 + q * on_zero.full_cost + p * on_one.full_cost};
  }
  return subtrees;
}

std::vector<Evaluation> measure_all_prunings(const Instance& instance, const Strategy& strategy) {
  std::vector<Evaluation> measured;
  all_prunings(strategy, StopAt::AnyTest).for_each([&](const Strategy& pruning) {
    measured.push_back(evaluate(instance, pruning));
  });
  return measured;
}

Curve hull_of(const std::vector<Evaluation>& prunings, Goal goal) {
  std::vector<Corner> points;
  points.reserve(prunings.size());
  for (const Evaluation& pruning : prunings) {
    points.push_back({pruning.cost, utility_of(pruning, goal)});
  }
  return Curve::upper_hull(std::move(points));
}

std::vector<NamedStrategy> strategies_to_prune(const Case& given) {
  constexpr int kMostInTree = 5;
  const Instance& instance = given.instance;
  require_k_of_n(instance, "Lemma 2");
  if (given.strategy) {
    const Strategy own = given.strategy->trimmed();
    for (NodeId id = 0; id < own.size(); ++id) {
      if (own.node(id).kind == Strategy::Kind::Coin) {
        throw InputError("Lemma 2 is about a deterministic strategy, and this one has coins");
      }
    }
    return {{"the given strategy", own}};
  }
  std::vector<NamedStrategy> strategies = {
      {"InsideOut", inside_out(instance)},
      {"the optimal evaluation strategy", optimal_k_of_n(instance)},
      {"all tests in input order", test_in_input_order(instance.size())}};
  if (instance.size() <= kMostInTree) {
    const TreeSet trees = all_prunings(strategies.front().strategy, StopAt::AnyTest);
    strategies.push_back({"InsideOut as a tree", trees.at(trees.count() - 1)});
  }
  return strategies;
}

Strategy test_in_input_order(int tests) {
  Strategy strategy;
  std::vector<NodeId> by_ones(tests + 1, Strategy::kStop);
  for (int variable = tests - 1; variable >= 0; --variable) {
    for (int ones = 0; ones <= variable; ++ones) {
      by_ones[ones] = strategy.add_test(variable, by_ones[ones], by_ones[ones + 1]);
    }
  }
  return strategy;
}

Domain pruning_domain() { return k_of_n_domain(8, 4); }

Suite pruning_suite(int most_variables, std::uint64_t seed, std::size_t drawn) {
  const InstanceGrid grid = partition_grid({fraction(1, 4), fraction(1, 2), fraction(9, 10)},
                                           {.most_variables = most_variables, .most_classes = 1});
  Suite cases{.scope = fmt::format("Every k-of-n instance of up to {} variables with p in {{1/4, "
                                   "1/2, 9/10}}, and {} drawn instances of up to {} variables.",
                                   most_variables, drawn, pruning_domain().max_variables)};
  cases.add(grid.size, [grid](std::size_t index) { return Case{grid.at(index)}; });
  add_drawn_instances(cases, pruning_domain(), seed, drawn);
  return cases;
}

}  // namespace mbt::paper
