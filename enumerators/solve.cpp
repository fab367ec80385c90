// Sends each question of <mbt/optimum.hpp> to a solver. What the tuned ones do not cover goes to
// the plain ones, whichever was asked for: the answer is the same.
#include <cmath>
#include <mbt/optimum.hpp>

#include "enumerators/matroid/solvers.hpp"
#include "enumerators/partition/classical/classical.hpp"
#include "enumerators/partition/search/quick.hpp"
#include "enumerators/partition/search/solvers.hpp"
#include "enumerators/reference/plain/solvers.hpp"
#include "enumerators/reference/plain/symmetry.hpp"
#include "src/core/recheck.hpp"

namespace mbt {

static bool operator==(const WeightedStrategy& left, const WeightedStrategy& right) {
  return left.weight == right.weight && left.strategy == right.strategy;
}

namespace {

bool goes_to_tuned(const Instance& instance, Solver solver) {
  return solver == Solver::Tuned && tuned::can_solve(instance);
}

bool goes_to_general(const Instance& instance, Solver solver) {
  return solver == Solver::Tuned && !instance.is_partition();
}

bool goes_to_classical(const Instance& instance, Solver solver) {
  return solver == Solver::Tuned && classical::is_preferred(instance);
}

/// What the plain table takes, in the unit of Recheck.
double table_work(const Instance& instance) {
  if (!instance.is_partition()) return std::pow(3, instance.size()) * instance.size();
  const std::vector<plain::ClassFamily> families = plain::class_families(instance);
  double moves_per_state = 1;
  for (const plain::ClassFamily& family : families) moves_per_state += family.shape().size();
  return plain::count_states(families) * moves_per_state * (1 + instance.size() / 20.0);
}

/// rechecked() for a strategy that may share nodes or break ties unlike the plain one.
Strategy rechecked_by_cost(const Instance& instance, Strategy strategy) {
  if (Recheck* recheck = Recheck::current(); recheck && recheck->affords(table_work(instance))) {
    const Evaluation measured = evaluate(instance, strategy);
    recheck->record("the optimal strategy",
                    measured.cost == plain::optimal_cost(instance).cost &&
                        measured.zero_certificate + measured.one_certificate == 1);
  }
  return strategy;
}

}  // namespace

Optimum optimal_cost(const Instance& instance, Solver solver) {
  const auto by_table = [&] { return plain::optimal_cost(instance); };
  const auto answer = [&](Optimum found) {
    return rechecked(
        "the optimal cost", std::move(found), [&] { return table_work(instance); }, by_table);
  };
  if (goes_to_general(instance, solver)) return answer(general::optimal_cost(instance));
  if (goes_to_classical(instance, solver)) return answer(classical::optimal_cost(instance));
  return goes_to_tuned(instance, solver) ? answer(tuned::optimal_cost(instance)) : by_table();
}

Strategy optimal_strategy(const Instance& instance, Solver solver, TieOrder ties) {
  if (goes_to_general(instance, solver)) {
    return rechecked_by_cost(instance, general::optimal_strategy(instance, ties));
  }
  // The search breaks every tie as the plain solver does, and the classical rule only the first.
  if (goes_to_classical(instance, solver) && !tuned::is_quick(instance)) {
    return rechecked_by_cost(instance, classical::optimal_rule(instance, ties).graph());
  }
  const auto by_table = [&] { return plain::optimal_strategy(instance, ties); };
  if (!goes_to_tuned(instance, solver)) return by_table();
  const auto work = [&] { return table_work(instance); };
  return rechecked("the optimal strategy", tuned::optimal_strategy(instance, ties), work, by_table);
}

Rational best_probability_within(const Instance& instance, Certificate wanted,
                                 const Rational& hard_budget, Solver solver) {
  // The claims ask about small matroids, and so get the plain solver.
  constexpr int kSmallMatroid = 10;
  if (goes_to_general(instance, solver) && instance.size() > kSmallMatroid) {
    return general::best_probability_within(instance, wanted, hard_budget);
  }
  return plain::best_probability_within(instance, wanted, hard_budget);
}

Curve frontier(const Instance& instance, Solver solver) {
  const auto by_table = [&] { return plain::frontier(instance); };
  const bool is_general = goes_to_general(instance, solver);
  if (!is_general && !goes_to_tuned(instance, solver)) return by_table();
  const Curve curve = is_general ? general::frontier(instance) : tuned::frontier(instance);
  const auto work = [&] { return table_work(instance) * (4 + curve.corners().size()); };
  return rechecked("q*", curve, work, by_table);
}

Mixture frontier_strategy(const Instance& instance, const Rational& budget, Solver solver) {
  // It attains the same point as the plain one, but not node for node.
  if (goes_to_general(instance, solver)) return general::frontier_strategy(instance, budget);
  const auto by_table = [&] { return plain::frontier_strategy(instance, budget); };
  if (!goes_to_tuned(instance, solver)) return by_table();
  constexpr double kTablesPerFrontier = 24;
  const auto work = [&] { return table_work(instance) * kTablesPerFrontier; };
  return rechecked("a strategy on q*", tuned::frontier_strategy(instance, budget), work, by_table);
}

}  // namespace mbt
