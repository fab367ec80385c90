// The plain twins of <mbt/optimum.hpp>: dynamic programs in GMP rationals that try every test in
// every state. They bound nothing and assume no order, so they can judge the tuned solvers.
#pragma once

#include <mbt/optimum.hpp>

namespace mbt::plain {

Optimum optimal_cost(const Instance& instance);
Strategy optimal_strategy(const Instance& instance, TieOrder ties);
Rational best_probability_within(const Instance& instance, Certificate wanted,
                                 const Rational& hard_budget);
Curve frontier(const Instance& instance);
Mixture frontier_strategy(const Instance& instance, const Rational& budget);

/// The same as frontier_strategy(), for a caller that has already computed the frontier, `curve`.
Mixture mixture_on_frontier(const Instance& instance, const Curve& curve, const Rational& budget);

}  // namespace mbt::plain
