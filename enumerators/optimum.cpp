// Sends each question of <mbt/optimum.hpp> to a solver. What the tuned ones do not cover goes to
// the plain ones, whichever was asked for: the answer is the same.
#include <mbt/optimum.hpp>

#include "enumerators/classical/classical.hpp"
#include "enumerators/general/solvers.hpp"
#include "enumerators/plain/solvers.hpp"
#include "enumerators/tuned/quick.hpp"
#include "enumerators/tuned/solvers.hpp"

namespace mbt {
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

}  // namespace

Optimum optimal_cost(const Instance& instance, Solver solver) {
  if (goes_to_general(instance, solver)) return general::optimal_cost(instance);
  if (goes_to_classical(instance, solver)) return classical::optimal_cost(instance);
  return goes_to_tuned(instance, solver) ? tuned::optimal_cost(instance)
                                         : plain::optimal_cost(instance);
}

Strategy optimal_strategy(const Instance& instance, Solver solver, TieOrder ties) {
  if (goes_to_general(instance, solver)) return general::optimal_strategy(instance, ties);
  // The search breaks every tie as the plain solver does, and the classical rule only the first.
  if (goes_to_classical(instance, solver) && !tuned::is_quick(instance)) {
    return classical::optimal_rule(instance, ties).graph();
  }
  return goes_to_tuned(instance, solver) ? tuned::optimal_strategy(instance, ties)
                                         : plain::optimal_strategy(instance, ties);
}

Rational best_probability_within(const Instance& instance, Certificate wanted,
                                 const Rational& hard_budget) {
  return plain::best_probability_within(instance, wanted, hard_budget);
}

Curve frontier(const Instance& instance, Solver solver) {
  return goes_to_tuned(instance, solver) ? tuned::frontier(instance) : plain::frontier(instance);
}

Mixture frontier_strategy(const Instance& instance, const Rational& budget, Solver solver) {
  return goes_to_tuned(instance, solver) ? tuned::frontier_strategy(instance, budget)
                                         : plain::frontier_strategy(instance, budget);
}

}  // namespace mbt
