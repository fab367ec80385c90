// The questions that one exact search answers: the optimal cost, and all optimal strategies.
#include "enumerators/partition/search/exact_search.hpp"
#include "enumerators/partition/search/solvers.hpp"
#include "enumerators/reference/plain/prices.hpp"
#include "src/core/requirements.hpp"

namespace mbt::tuned {

Optimum optimal_cost(const Instance& instance) {
  const Model model = model_for_search(instance, StateCounts(instance));
  ExactSearch search(model);
  return {search.least_loss(), search.first_test()};
}

Strategy optimal_strategy(const Instance& instance, TieOrder ties) {
  const Model model = model_for_search(instance, StateCounts(instance));
  return ExactSearch(model).strategy(ties);
}

Mixture frontier_strategy(const Instance& instance, const Rational& budget) {
  require_budget(budget);
  const Curve curve = tuned::frontier(instance);
  const Model model = model_for_search(instance, StateCounts(instance));
  return plain::mixture_at(curve, budget, [&](const Rational& price_of_cost) {
    return ExactSearch(model, 1 / price_of_cost).strategy(TieOrder::EarlierFirst);
  });
}

}  // namespace mbt::tuned
