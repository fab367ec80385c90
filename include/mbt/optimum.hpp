// Exact optima over all strategies, on any matroid and with any test costs. They know
// nothing of the paper's algorithms. Each throws LimitError on an instance that does not fit.
#pragma once

#include <mbt/curve.hpp>
#include <mbt/limits.hpp>
#include <mbt/strategy.hpp>
#include <optional>
#include <vector>

namespace mbt {

struct Optimum {
  Rational cost;
  /// The earliest variable that an optimal strategy can start with; empty if f is constant. If some
  /// test is free, an optimal strategy can start with this variable, but perhaps also an earlier
  /// one.
  std::optional<int> first_test;

  bool operator==(const Optimum&) const = default;
};

/// The least expected cost of finding a certificate.
Optimum optimal_cost(const Instance& instance, Solver solver = Solver::Tuned);

/// A deterministic strategy of that cost. `ties` picks among equally good tests.
Strategy optimal_strategy(const Instance& instance, Solver solver = Solver::Tuned,
                          TieOrder ties = {});

struct BestOrder {
  /// All variables. Among equally good orders, the lexicographically first.
  std::vector<int> order;
  Rational cost;

  bool operator==(const BestOrder&) const = default;
};

/// The best non-adaptive strategy: it tests in one order, skips nothing, and stops at a
/// certificate. Time and memory double with each variable.
BestOrder best_fixed_order(const Instance& instance, Solver solver = Solver::Tuned);

/// The cost of the best fixed order over the optimal cost; 1 if f is constant.
Rational adaptivity_gap(const Instance& instance, Solver solver = Solver::Tuned);

/// The best chance of a certificate of kind `wanted` when no run may cost more than `hard_budget`.
Rational best_probability_within(const Instance& instance, Certificate wanted,
                                 const Rational& hard_budget, Solver solver = Solver::Tuned);

/// q*: the best chance of a 0-certificate for each expected budget.
Curve frontier(const Instance& instance, Solver solver = Solver::Tuned);

/// At most two deterministic strategies whose mixture attains q*(budget) within that budget.
Mixture frontier_strategy(const Instance& instance, const Rational& budget,
                          Solver solver = Solver::Tuned);

}  // namespace mbt
