// Checks that a strategy's expected amortized cost lies between half its expected cost and all of
// it. The amortized cost charges 1 for a test only if it has its likelier outcome.
//
// The general evaluator charges a test max(p, 1 - p), which would make the claim true by
// construction. So the check follows the definition instead, outcome by outcome, and also requires
// that the evaluator agrees.
#include "src/core/unfolding.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma7_surgery/surgery_suites.hpp"
#include "verify/claims/lemma7_surgery/sweeps.hpp"

namespace mbt::paper {
namespace {

/// Returns the expected amortized cost. A test from the list `charged_on_zero` costs 1 if it gives
/// 0, and a test from the other list costs 1 if it gives 1.
Rational by_definition(const Instance& instance, const Strategy& strategy, Side charged_on_zero) {
  std::vector<Rational> from(strategy.size());
  for (NodeId id = Strategy::kStop + 1; id <= strategy.root(); ++id) {
    const Strategy::Node& node = strategy.node(id);
    Rational on_zero = from[node.on_zero];
    Rational on_one = from[node.on_one];
    if (node.kind == Strategy::Kind::Test) {
      ++(side_of(instance, node.variable) == charged_on_zero ? on_zero : on_one);
    }
    const Rational& p = probability_of_one(instance, strategy, id);
    from[id] = (1 - p) * on_zero + p * on_one;
  }
  return from[strategy.root()];
}

void compare_costs_of(Outcome& outcome, const Instance& instance, const Strategy& tree,
                      const CheckSettings& settings) {
  const Evaluation evaluation = evaluate(instance, tree);
  const Side charged_on_zero = settings.mutant.empty() ? Side::Low : Side::High;
  const Quantity cost{"expected cost", evaluation.cost};
  const Quantity amortized{"expected amortized cost",
                           by_definition(instance, tree.trimmed(), charged_on_zero)};
  outcome.count_case(cost.value > 0);
  if (amortized.value > 0) outcome.raise_figure(cost.value / amortized.value);
  outcome.require({"lower bound",
                   cost,
                   Relation::AtMost,
                   {"the constant times the expected amortized cost",
                    settings.constant.value_or(2) * amortized.value}});
  outcome.require({"upper bound", amortized, Relation::AtMost, cost});
  outcome.require({"the evaluator follows the definition",
                   {"its amortized cost", evaluation.amortized_cost},
                   Relation::Equal,
                   amortized});
  if (outcome.violation) outcome.violation->strategies = {{"the strategy", tree}};
}

}  // namespace

Claim amortized_cost_claim() {
  const Domain domain = k_of_n_domain(12, 2);
  return {.id = "amortized-cost",
          .paper = {"Section 6.1", "eq:amortizedcost"},
          .statement =
              "If a test is charged only on its likelier outcome, a strategy's expected "
              "charge is between half its expected cost and all of it.",
          .method =
              "Adds up the charges outcome by outcome, and compares with the general "
              "evaluator.",
          .binding_when = "the strategy tests something",
          .figure = {"cost over amortized cost", Figure::Worse::Higher, "at most 2"},
          .constant = 2,
          .mutants = {{"unlikely-outcome", "charges the less likely outcome"},
                      {"below-two", "the constant 199/100 in place of 2", fraction(199, 100)}},
          .suite =
              [domain](Effort effort, std::uint64_t seed) {
                Suite suite;
                add_grid(suite, "every decision tree", 1, by_effort(effort, 2, 3, 3),
                         probabilities_with_ends());
                add_samples(suite, domain, seed, by_effort(effort, 20, 200, 5000));
                return suite;
              },
          .domain = domain,
          .check =
              [](const Case& given, const CheckSettings& settings) {
                return sweep_trees(given, [&](Outcome& outcome, const Strategy& tree) {
                  compare_costs_of(outcome, given.instance, tree, settings);
                });
              }};
}

}  // namespace mbt::paper
