// ComputePruningFunction and ComputePrunedStrategy as the paper lists them.
//
// A pruning follows a strategy but may give up early. The density of a node is the chance of a
// certificate that is gained from there on, divided by the expected cost from there on. The listing
// prunes the node of least density, measures all densities again, and repeats. By Lemma 2, every
// strategy on the way is the best pruning for its cost, so together they give the corners of the
// pruning function. Solver::Tuned uses tuned_pruning.cpp instead.
#include <mbt/algorithms.hpp>

#include "src/algorithms/prunable.hpp"
#include "src/algorithms/tuned_pruning.hpp"
#include "src/core/cost_ratio.hpp"
#include "src/core/recheck.hpp"
#include "src/core/requirements.hpp"

namespace mbt {
namespace {

struct SituationFigures {
  /// The probability of reaching the situation.
  Rational reach;
  /// The expected cost and gain in utility from the situation on, given that it is reached.
  Rational cost;
  Rational utility;
};

std::vector<SituationFigures> measure(const Prunable& dag, const Stops& stops) {
  std::vector<SituationFigures> figures(dag.size());
  const auto acts = [&](int i) { return !dag.is_leaf(i) && !stops.contains(i); };
  figures[0].reach = 1;
  for (int i = 0; i < dag.size(); ++i) {
    check_limits();
    if (!acts(i)) continue;
    figures[dag[i].on_one].reach += figures[i].reach * dag.probability_of_one(i);
    figures[dag[i].on_zero].reach += figures[i].reach * (1 - dag.probability_of_one(i));
  }
  for (int i = dag.size() - 1; i >= 0; --i) {
    if (!acts(i) || figures[i].reach == 0) continue;
    const auto add_branch = [&](int next, const Rational& probability) {
      const bool earns = dag.has_utility(next) && !dag.has_utility(i);
      figures[i].cost += probability * (dag.cost(i) + figures[next].cost);
      figures[i].utility += probability * (figures[next].utility + (earns ? 1 : 0));
    };
    add_branch(dag[i].on_one, dag.probability_of_one(i));
    add_branch(dag[i].on_zero, 1 - dag.probability_of_one(i));
  }
  return figures;
}

/// Precondition: the strategy still costs something.
int least_dense(const Prunable& dag, const std::vector<SituationFigures>& figures) {
  std::optional<int> least;
  Rational least_density;
  for (int i = 0; i < dag.size(); ++i) {
    if (!dag.may_stop(i) || figures[i].reach == 0 || figures[i].cost == 0) continue;
    const Rational density = figures[i].utility / figures[i].cost;
    if (!least || density < least_density ||
        (density == least_density && dag.pruned_before(i, *least))) {
      least = i;
      least_density = density;
    }
  }
  return least.value();
}

Curve listed_pruning_function(const Prunable& dag) {
  std::vector<Corner> breakpoints;
  Stops stops;
  while (true) {
    const std::vector<SituationFigures> figures = measure(dag, stops);
    breakpoints.push_back({figures[0].cost, figures[0].utility + (dag.has_utility(0) ? 1 : 0)});
    if (figures[0].cost == 0) return Curve::upper_hull(std::move(breakpoints));
    stops[least_dense(dag, figures)] = 1;
  }
}

Stops listed_stops(const Prunable& dag, const Rational& budget) {
  Stops stops;
  while (true) {
    const std::vector<SituationFigures> figures = measure(dag, stops);
    if (figures[0].cost <= budget) return stops;
    const int node = least_dense(dag, figures);
    const Rational excess = (figures[0].cost - budget) / (figures[node].reach * figures[node].cost);
    stops[node] = std::min<Rational>(1, excess);
    if (excess <= 1) return stops;
  }
}

/// The listing's work, for the allowance of a Recheck: a pass over all nodes for each pruned node.
double listed_work(const Prunable& dag) { return 1.0 * dag.size() * dag.size(); }

}  // namespace

Curve pruning_function(const Instance& instance, const Strategy& strategy,
                       const PruningSettings& settings) {
  const Prunable dag(instance, strategy, settings);
  const auto listed = [&] { return listed_pruning_function(dag); };
  if (settings.solver == Solver::Plain) return listed();
  const auto work = [&] { return listed_work(dag); };
  return rechecked("a pruning function", tuned_pruning_function(dag), work, listed);
}

Strategy pruned_strategy(const Instance& instance, const Strategy& strategy, const Rational& budget,
                         const PruningSettings& settings) {
  require_budget(budget);
  const Prunable dag(instance, strategy, settings);
  const auto listed = [&] { return dag.pruned(listed_stops(dag, budget)); };
  // The tuned search compares densities, and a free test may have none.
  if (settings.solver == Solver::Plain || has_free_test(instance)) return listed();
  const auto work = [&] { return listed_work(dag); };
  return rechecked("a pruned strategy", dag.pruned(tuned_stops(dag, budget)), work, listed);
}

}  // namespace mbt
