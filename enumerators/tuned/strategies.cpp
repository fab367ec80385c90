// The questions that one exact search answers: the optimal cost, and all optimal strategies.
#include "enumerators/plain/prices.hpp"
#include "enumerators/tuned/exact_search.hpp"
#include "enumerators/tuned/solvers.hpp"

namespace mbt::tuned {

Optimum optimal_cost(const Instance& instance) {
  ExactSearch search(instance);
  return {search.least_loss(), search.first_test()};
}

Strategy optimal_strategy(const Instance& instance, TieOrder ties) {
  return ExactSearch(instance).strategy(ties);
}

Mixture frontier_strategy(const Instance& instance, const Rational& budget) {
  plain::require_budget(budget);
  return plain::mixture_at(tuned::frontier(instance), budget, [&](const Rational& price_of_cost) {
    return ExactSearch(instance, 1 / price_of_cost).strategy(TieOrder::EarlierFirst);
  });
}

}  // namespace mbt::tuned
