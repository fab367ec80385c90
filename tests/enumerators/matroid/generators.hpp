// Random matroids for the tests of this folder, and the cost of a policy by trying every outcome.
#pragma once

#include <rapidcheck.h>

#include <mbt/bounds.hpp>

#include "enumerators/matroid/solvers.hpp"
#include "tests/support/instances.hpp"

namespace mbt::matroid_test {

inline int any_between(int least, int most) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

/// Differences that doubles cannot see, and chances and costs that they cannot hold.
inline Variable any_awkward_variable() {
  const Rational hair = power(Rational(1, 10), *rc::gen::element(7, 9, 15, 16, 17, 40, 130, 330));
  const Rational p = fraction(any_between(1, 3), 4);
  const std::vector<Variable> kinds{{p},       {p + hair},    {p - hair},    {hair}, {1 - hair},
                                    {p, hair}, {p, 1 + hair}, {p, 1 / hair}, {0},    {1}};
  return kinds[any_between(0, 9)];
}

/// One kind for a whole instance: ties of all sorts, like a real network, or awkward.
inline std::vector<Variable> any_variables(int count) {
  const int kind = any_between(0, 4);
  std::vector<Variable> variables(count);
  for (Variable& variable : variables) {
    if (kind == 0) variable = {test::any_probability()};
    if (kind == 1)
      variable = {test::any_probability(), fraction(any_between(1, 4), any_between(1, 2))};
    if (kind == 2) variable = {fraction(any_between(70, 99), 100), any_between(1, 20)};
    if (kind == 3) variable = {fraction(any_between(1, 99), 100), any_between(1, 20)};
    if (kind == 4) variable = any_awkward_variable();
  }
  return variables;
}

/// With loops, bridges, parallel edges and several pieces.
inline Instance any_network(int size) {
  const int vertices = any_between(2, std::max(2, size));
  std::vector<Matroid::Edge> edges(size);
  for (Matroid::Edge& edge : edges) edge = {any_between(1, vertices), any_between(1, vertices)};
  // Half of them start with a ring, which gives them series chains.
  if (any_between(0, 1) == 0) {
    for (int i = 0; i < std::min(size, vertices); ++i) edges[i] = {i + 1, (i + 1) % vertices + 1};
  }
  return Instance::general(Matroid::graphic(edges), any_variables(size));
}

/// A network, or a matrix, which the solvers see only through its ranks.
inline Instance any_general(int most_elements) {
  const int size = any_between(0, 3) == 0 ? any_between(0, most_elements) : most_elements;
  if (any_between(0, 2) > 0) return any_network(size);
  const int prime = *rc::gen::element(2, 3, 7);
  std::vector<std::vector<std::int64_t>> columns(size,
                                                 std::vector<std::int64_t>(any_between(1, 5)));
  for (auto& column : columns) {
    for (std::int64_t& entry : column) entry = any_between(0, prime - 1);
  }
  return Instance::general(Matroid::linear(prime, columns), any_variables(size));
}

/// Also checks that the policy stops at a certificate, and only there.
inline Rational cost_of_policy(const Instance& instance, const Policy& policy, Assignment& known) {
  const std::optional<int> test = policy(known);
  RC_ASSERT(test.has_value() == (certificate_of(instance, known) == Certificate::None));
  if (!test) return 0;
  RC_ASSERT(known[*test] == Value::Unknown);
  const Variable& variable = instance.variable(*test);
  Rational cost = variable.cost;
  for (const bool active : {false, true}) {
    known[*test] = active ? Value::One : Value::Zero;
    cost += (active ? variable.p : 1 - variable.p) * cost_of_policy(instance, policy, known);
  }
  known[*test] = Value::Unknown;
  return cost;
}

inline void assert_bounds_hold(const Instance& instance, const CostBounds& bounds,
                               const Rational& optimum) {
  Assignment known = nothing_known(instance);
  const Rational cost = cost_of_policy(instance, bounds.policy, known);
  RC_ASSERT(bounds.lower <= optimum);
  RC_ASSERT(optimum <= cost);
  RC_ASSERT(cost <= bounds.upper);
}

/// The best bounds among those that one round reports. The last policy wins a tie.
inline CostBounds best_of_round(const Instance& instance, int effort) {
  CostBounds best;
  general::bound(instance, effort, [&](const general::Result& found) {
    const Rational lower = std::max(best.lower, found.bounds.lower);
    if (found.bounds.policy && (!best.policy || found.bounds.upper <= best.upper))
      best = found.bounds;
    best.lower = lower;
  });
  return best;
}

}  // namespace mbt::matroid_test
