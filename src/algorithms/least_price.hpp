// Least-price: a strategy for partition matroids with any costs, within a constant factor of the
// optimum. It is ours, not the paper's; docs/any-costs.md has the proof.
//
// While f = 1 is likely enough, it makes a greedy step: it tests the variable of least c/p that can
// still matter, which is the cheapest way to prove f = 1. Otherwise it runs to its end the attempt
// of least price (attempt.hpp), which is the cheapest way to look for a proof of f = 0. The greedy
// steps are paid for by what an optimal strategy spends on the inputs with f = 1, and the attempts
// by what it spends on the others. Between steps, the choice depends only on the instance that is
// left, so runs that leave the same instance share their future.
#pragma once

#include <functional>
#include <mbt/algorithms.hpp>
#include <vector>

#include "src/algorithms/attempt.hpp"

namespace mbt {

/// The three choices that make up the strategy. The claims replace one at a time to make mutants.
struct LeastPriceParts {
  /// A greedy step is made if P(f = 1), given the outcomes so far, is at least this.
  Rational threshold;
  /// All variables, the free ones first. A greedy step tests the first that can still matter.
  std::vector<int> greedy_order;
  /// The attempt for what is left of one class, or of a matroid that is no partition. It is
  /// asked for only if `rest` can fail and has no free test.
  std::function<Attempt(const Instance& rest)> attempt_for;
};

LeastPriceParts least_price_parts(const Instance& instance, const LeastPriceSettings& settings);

struct LeastPriceGraph {
  Strategy strategy;
  /// For each node, whether its test belongs to an attempt. The others are greedy steps.
  std::vector<bool> in_attempt;
};

LeastPriceGraph least_price_graph(const Instance& instance, const LeastPriceParts& parts);

/// Follows the strategy once without building its graph, and returns what it has seen. It keeps the
/// attempts that it finds for later runs, and is thread-safe.
using LeastPriceRunner = std::function<Assignment(const OutcomeSource&)>;

/// `instance` must outlive the result.
LeastPriceRunner least_price_runner(const Instance& instance, const LeastPriceSettings& settings);

}  // namespace mbt
