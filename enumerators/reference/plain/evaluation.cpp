// The cheapest way to a certificate of either kind.
#include "enumerators/reference/plain/loss_table.hpp"
#include "enumerators/reference/plain/solvers.hpp"

namespace mbt::plain {

Optimum optimal_cost(const Instance& instance) {
  const LossTable table = LossTable::of_evaluation(instance);
  return {table.at_root(), table.first_test()};
}

Strategy optimal_strategy(const Instance& instance, TieOrder ties) {
  return LossTable::of_evaluation(instance, ties).strategy();
}

}  // namespace mbt::plain
