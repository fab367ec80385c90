#include "verify/claims/section1/classical.hpp"

#include <fmt/format.h>

#include <mbt/optimum.hpp>
#include <numeric>

#include "verify/claims/common/instances.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {

Suite grid_then_drawn(const std::string& what, const PartitionShapes& shapes, const Domain& domain,
                      std::uint64_t seed, std::size_t drawn) {
  Suite suite{.scope = fmt::format("every {} of up to {} variables with probabilities in quarters, "
                                   "and {} random ones of up to {} variables",
                                   what, shapes.most_variables, drawn, domain.max_variables)};
  const InstanceGrid grid = partition_grid(even_probabilities(4), shapes);
  suite.add(grid.size, [grid](std::size_t index) { return Case{.instance = grid.at(index)}; });
  add_drawn_instances(suite, domain, seed, drawn);
  return suite;
}

Domain one_class_of(int most_variables) { return k_of_n_domain(most_variables, 4, 1 << 8); }

Quantity plain_optimum(const Instance& instance) {
  return {"optimal cost", optimal_cost(instance, Solver::Plain).cost};
}

Rational cost_of_evaluating(const Instance& instance, const NamedStrategy& strategy,
                            Outcome& outcome) {
  const Evaluation figures = evaluate(instance, strategy.strategy);
  if (Violation* violation = outcome.require(
          {"the strategy evaluates f",
           {"chance of a certificate", figures.zero_certificate + figures.one_certificate},
           Relation::Equal,
           {"certainty", 1}})) {
    violation->strategies = {strategy};
  }
  return figures.cost;
}

void require_optimal(const Instance& instance, const NamedStrategy& strategy,
                     const Quantity& optimum, Outcome& outcome) {
  const Rational cost = cost_of_evaluating(instance, strategy, outcome);
  if (optimum.value > 0) outcome.raise_figure(cost / optimum.value);
  if (Violation* violation =
          outcome.require({"expected cost", {strategy.label, cost}, Relation::Equal, optimum})) {
    violation->strategies = {strategy, {"optimal", optimal_strategy(instance, Solver::Plain)}};
  }
}

std::vector<Rational> stopped_within(const Instance& instance, const Strategy& strategy) {
  std::vector<Rational> chances(instance.size() + 1);
  for (const auto& [cost, chance] : cost_distribution(instance, strategy)) {
    chances[cost.get_num().get_ui()] = chance;
  }
  std::partial_sum(chances.begin(), chances.end(), chances.begin());
  return chances;
}

}  // namespace mbt::paper
