// Sends each question of <mbt/optimum.hpp> to a solver.
#include <mbt/optimum.hpp>

#include "enumerators/plain/solvers.hpp"

namespace mbt {

Optimum optimal_cost(const Instance& instance, Solver /*solver*/) {
  return plain::optimal_cost(instance);
}

Strategy optimal_strategy(const Instance& instance, Solver /*solver*/, TieOrder ties) {
  return plain::optimal_strategy(instance, ties);
}

Rational best_probability_within(const Instance& instance, Certificate wanted,
                                 const Rational& hard_budget) {
  return plain::best_probability_within(instance, wanted, hard_budget);
}

Curve frontier(const Instance& instance, Solver /*solver*/) { return plain::frontier(instance); }

Mixture frontier_strategy(const Instance& instance, const Rational& budget, Solver /*solver*/) {
  return plain::frontier_strategy(instance, budget);
}

}  // namespace mbt
