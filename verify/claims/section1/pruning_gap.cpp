#include "verify/claims/section1/pruning_gap.hpp"

#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

namespace mbt::paper {

Mutant inside_out_instead() { return {"inside-out", "Prunes InsideOut instead."}; }

Sides against_pruned_order(const Instance& instance, const std::vector<int>& order,
                           const CheckSettings& settings) {
  const Strategy strategy = settings.mutant == inside_out_instead().name
                                ? inside_out(instance)
                                : fixed_order(instance, order);
  return {exactly(frontier(instance, settings.solver).at(2)),
          exactly(pruning_function(instance, strategy, {.solver = settings.solver}).at(2))};
}

}  // namespace mbt::paper
