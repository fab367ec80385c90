// Checks Lemma 2 and Fact 1: always pruning the node of least density, which is utility per cost,
// gives the best pruning at every budget.
//
// The claim is about the paper's pseudocode, which the library implements as Solver::Plain, so that
// solver is always run. The tuned solver is compared with the same hull of all prunings.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "enumerators/reference/literal/decision_trees.hpp"
#include "src/core/integers.hpp"
#include "src/core/random.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma2_pruning/pruning_hull.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kHighestFirst = "highest-density-first";
constexpr const char* kListed = "strategies with all prunings listed";
constexpr int kMostListed = 100;
constexpr int kMostVariablesListed = 8;

struct Utility {
  Goal goal;
  const char* set;
};

/// Implements a mutant: ComputePruningFunction, but pruning the densest node first.
Curve prune_highest_density_first(const Instance& instance, const Strategy& strategy, Goal goal) {
  const std::vector<Situation> situations = unfold(instance, strategy);
  std::vector<bool> pruned(situations.size());
  std::vector<Corner> breakpoints;
  while (breakpoints.empty() || breakpoints.back().cost > 0) {
    check_limits();
    std::vector<Corner> below(situations.size());
    std::size_t densest = 0;
    Rational highest = -1;
    for (std::size_t index = situations.size(); index-- > 0;) {
      const Situation& at = situations[index];
      const int held = has_utility(at.held, goal) ? 1 : 0;
      below[index].probability = held;
      if (at.node == Strategy::kStop || pruned[index]) continue;
      const Rational& p = probability_of_one(instance, strategy, at.node);
      const Corner& zero = below[at.on_zero];
      const Corner& one = below[at.on_one];
      below[index] = {1 + (1 - p) * zero.cost + p * one.cost,
                      (1 - p) * zero.probability + p * one.probability};
      if (const Rational density = (below[index].probability - held) / below[index].cost;
          density > highest) {
        highest = density;
        densest = index;
      }
    }
    breakpoints.push_back(below.front());
    pruned[densest] = true;
  }
  return Curve::upper_hull(std::move(breakpoints));
}

/// Counts the nodes of `pruning` that make a test that `strategy` does not make at that point.
int foreign_tests(const Strategy& pruning, const Strategy& strategy) {
  int foreign = 0;
  std::set<std::pair<NodeId, NodeId>, std::greater<>> pairs = {{pruning.root(), strategy.root()}};
  // The set grows during this loop. Children have smaller ids, so each new pair is still ahead.
  for (const auto& [own_id, original_id] : pairs) {
    const Strategy::Node& own = pruning.node(own_id);
    const Strategy::Node& original = strategy.node(original_id);
    if (own.kind == Strategy::Kind::Stop) continue;
    if (own.kind == Strategy::Kind::Coin) {
      pairs.insert({{own.on_zero, original_id}, {own.on_one, original_id}});
    } else if (original.kind == Strategy::Kind::Test && original.variable == own.variable) {
      pairs.insert({{own.on_zero, original.on_zero}, {own.on_one, original.on_one}});
    } else {
      ++foreign;
    }
  }
  return foreign;
}

/// Compares the computed prunings of one strategy, for one goal, with the hull of all its prunings.
class PruningCheck {
 public:
  PruningCheck(const Instance& instance, const NamedStrategy& base, const Utility& utility,
               const Curve& hull, Outcome& outcome)
      : instance_(instance), base_(base), utility_(utility), hull_(hull), outcome_(outcome) {}

  void require_curve(const Curve& computed) {
    for (const Curve* curve : {&hull_, &computed}) {
      for (const Corner& corner : curve->corners()) {
        outcome_.raise_figure(abs(computed.at(corner.cost) - hull_.at(corner.cost)));
        require({"ComputePruningFunction gives q_S",
                 {"its value at B", computed.at(corner.cost)},
                 Relation::Equal,
                 best_at(corner.cost)},
                corner.cost);
      }
    }
  }

  /// Checks the pruned strategy at three budgets: at the hull's middle corner, inside the piece
  /// after that corner, and past the last corner.
  void require_strategies(const PruningSettings& settings) {
    const std::vector<Corner>& corners = hull_.corners();
    const std::size_t middle = (corners.size() - 1) / 2;
    const std::size_t next = std::min(middle + 1, corners.size() - 1);
    const std::set<Rational> budgets = {corners[middle].cost,
                                        (2 * corners[middle].cost + corners[next].cost) / 3,
                                        corners.back().cost + fraction(1, 10)};
    for (const Rational& budget : budgets) require_strategy(budget, settings);
  }

 private:
  Quantity best_at(const Rational& budget) const {
    return {"the hull of all prunings at B", hull_.at(budget)};
  }

  void require_strategy(const Rational& budget, const PruningSettings& settings) {
    const Strategy pruning = pruned_strategy(instance_, base_.strategy, budget, settings);
    const Evaluation measured = evaluate(instance_, pruning);
    for (Inequality& demand : std::vector<Inequality>{
             {"ComputePrunedStrategy keeps to the budget",
              {"its expected cost", measured.cost},
              Relation::AtMost,
              {"B", budget}},
             {"ComputePrunedStrategy attains q_S",
              {"its expected utility", utility_of(measured, utility_.goal)},
              Relation::Equal,
              best_at(budget)},
             {"ComputePrunedStrategy returns a pruning",
              {"its tests that S does not make", foreign_tests(pruning, base_.strategy)},
              Relation::Equal,
              {"none", 0}}}) {
      if (Violation* violation = require(std::move(demand), budget)) {
        violation->strategies.push_back({"the computed pruning", pruning});
      }
    }
  }

  Violation* require(Inequality inequality, const Rational& budget) {
    Violation* violation = outcome_.require(std::move(inequality));
    if (violation == nullptr) return nullptr;
    violation->context = fmt::format("for {}, with L = {} and B = {}", base_.label, utility_.set,
                                     to_display(budget));
    violation->strategies = {base_};
    violation->input_strategy = base_.strategy;
    return violation;
  }

  const Instance& instance_;
  const NamedStrategy& base_;
  const Utility& utility_;
  const Curve& hull_;
  Outcome& outcome_;
};

void check_strategy(const Instance& instance, const NamedStrategy& base,
                    const CheckSettings& settings, Outcome& outcome) {
  const Strategy& strategy = base.strategy;
  const std::vector<Situation> situations = unfold(instance, strategy);
  const bool listed = instance.size() <= kMostVariablesListed &&
                      all_prunings(strategy, StopAt::AnyTest).count() <= kMostListed;
  std::vector<Evaluation> prunings;
  if (listed) {
    prunings = measure_all_prunings(instance, strategy);
    ++outcome.tallies[kListed];
  }
  for (const Utility& utility :
       {Utility{Goal::ZeroCertificate, "{0}"}, Utility{Goal::OneCertificate, "{1}"},
        Utility{Goal::AnyCertificate, "{0, 1}"}}) {
    const Goal goal = utility.goal;
    const Curve hull = listed ? hull_of(prunings, goal)
                              : hulls_of_subtrees(instance, strategy, situations, goal)[0].prunings;
    outcome.count_case(hull.corners().size() > 2);
    PruningCheck check(instance, base, utility, hull, outcome);
    if (settings.mutant == kHighestFirst) {
      check.require_curve(prune_highest_density_first(instance, strategy, goal));
      continue;
    }
    for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
      for (const Solver solver : std::set{Solver::Plain, settings.solver}) {
        const PruningSettings pruning{.goal = goal, .ties = ties, .solver = solver};
        check.require_curve(pruning_function(instance, strategy, pruning));
        check.require_strategies(pruning);
      }
    }
  }
}

Outcome check_optimal_pruning(const Case& given, const CheckSettings& settings) {
  Outcome outcome;
  for (const NamedStrategy& base : strategies_to_prune(given)) {
    check_strategy(given.instance, base, settings, outcome);
  }
  return outcome;
}

Case random_tree(std::uint64_t seed, std::size_t index) {
  Random random(seed, index);
  std::vector<Rational> probabilities(random.between(3, 4));
  for (Rational& p : probabilities) p = fraction(random.between(0, 10), 10);
  const Instance instance =
      Instance::k_of_n(random.between(1, static_cast<int>(probabilities.size())), probabilities);
  const TreeSet trees = all_strategies(instance, Stopping::Anywhere);
  return {.instance = instance, .strategy = trees.at(to_integer(random.bits()) % trees.count())};
}

Suite optimal_pruning_suite(Effort effort, std::uint64_t seed) {
  const std::size_t trees = by_effort(effort, 5, 100, 1500);
  Suite cases = pruning_suite(by_effort(effort, 3, 4, 6), seed, by_effort(effort, 5, 50, 1200));
  cases.add(trees, [seed](std::size_t index) { return random_tree(seed, index); });
  cases.scope += fmt::format(
      " Three or four strategies on each, and {} random decision trees on "
      "3 or 4 variables. No other symmetric functions.",
      trees);
  return cases;
}

}  // namespace

Claim optimal_pruning_claim() {
  return {
      .id = "optimal-pruning",
      .paper = {"Lemma 2, Fact 1", "lem:prune"},
      .statement =
          "Pruning the node of least density again and again gives the breakpoints of "
          "q_S, which is concave and piecewise linear. Stopping part of the way gives a "
          "pruning that attains q_S(B) within budget B.",
      .method = fmt::format(
          "Runs both listings on trees and DAGs, for each L and both tie rules, against the upper "
          "hull of all deterministic prunings. Up to {} prunings are listed and measured one by "
          "one; beyond that the hull is built from the children's hulls. The pruned strategy is "
          "measured at three budgets.",
          kMostListed),
      .binding_when = "The curve has an inner corner.",
      .rests_on = {"elementary-pruning"},
      .figure = {"greatest distance from the hull", Figure::Worse::Higher, "exactly 0"},
      .mutants = {{kHighestFirst, "Prunes the node of highest density first."}},
      .required_tallies = {kListed},
      .suite = optimal_pruning_suite,
      .domain = pruning_domain(),
      .check = check_optimal_pruning};
}

}  // namespace mbt::paper
