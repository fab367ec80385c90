// Checks what the overview and its figure say about q*, the best chance of a 0-certificate at each
// expected budget, on one class of the running example.
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "verify/claims/section1/running_example.hpp"

namespace mbt::paper {
namespace {

Evaluation y_then_all_x(int m, const Instance& instance) {
  Strategy strategy;
  for (int x = 0; x < m; ++x) strategy.add_test(x, strategy.root(), strategy.root());
  strategy.add_test(m, strategy.root(), Strategy::kStop);
  return evaluate(instance, strategy);
}

Outcome check_running_example_frontier(int m, const Instance& instance,
                                       const CheckSettings& settings) {
  const Curve best = frontier(instance, settings.solver);
  const Evaluation described = y_then_all_x(m, instance);
  const Quantity epsilon{"epsilon", fraction(1, m)};
  Outcome outcome;
  outcome.require({"cost of y, then the x", {"cost", described.cost}, Relation::Equal, {"B", 2}});
  outcome.require({"chance of y, then the x",
                   {"chance", described.zero_certificate},
                   Relation::Equal,
                   epsilon});
  outcome.require({"optimality at budget 2", {"q*(2)", best.at(2)}, Relation::Equal, epsilon});

  const Strategy base = settings.mutant.empty() ? optimal_k_of_n(instance)
                                                : fixed_order(instance, increasing_order(instance));
  const Curve pruned = pruning_function(instance, base, {.solver = settings.solver});
  const Evaluation whole = evaluate(instance, base);
  const Curve figure =
      Curve::upper_hull({{0, 0}, {2, epsilon.value}, {whole.cost, whole.zero_certificate}});
  // Both curves are concave and nowhere above q*, so they equal q* if they meet it at its corners.
  for (const Corner& corner : best.corners()) {
    const Quantity optimum{"q*", corner.probability};
    if (corner.cost > 0) outcome.lower_figure(pruned.at(corner.cost) / optimum.value);
    outcome.require(
        {"pruning is optimal", {"best pruning", pruned.at(corner.cost)}, Relation::Equal, optimum});
    outcome.require(
        {"q* has two pieces", {"the figure", figure.at(corner.cost)}, Relation::Equal, optimum});
  }
  return outcome;
}

}  // namespace

Claim running_example_frontier() {
  return over_members(
      {.id = "running-example-frontier",
       .kind = Claim::Kind::Step,
       .paper = {"Section 1.1", "fig:function-graph"},
       .statement =
           "On one class of the running example, the best use of budget 2 is to test y and, "
           "if it is inactive, the x. That succeeds with probability epsilon. q* has one "
           "more linear piece, and pruning the optimal evaluation strategy attains all of it.",
       .method = "The exact curve q* is compared with the described strategy and with the curve of "
                 "best prunings.",
       .figure = {"best pruning over q*", Figure::Worse::Lower, "exactly 1"},
       .mutants = {{"increasing", "Prunes the increasing order instead."}}},
      {.number = "1/epsilon",
       .instance = running_example_members().instance,
       .quick = {2, 3},
       .standard = {4},
       .deep = {5, 6}},
      check_running_example_frontier);
}

}  // namespace mbt::paper
