// The paper has unit costs, but the toolkit's rule for one class takes any costs, and `solve`
// relies on its formulas for instances that are too large for a dynamic program. This checks the
// rule and the formulas against the plain dynamic program on small instances.
#include <fmt/format.h>

#include <mbt/optimum.hpp>

#include "src/algorithms/depth_first.hpp"
#include "src/core/cost_ratio.hpp"
#include "src/core/requirements.hpp"
#include "verify/claims/common/effort.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kIgnoresCosts = "ignores-costs";

Instance at_unit_costs(const Instance& instance) {
  std::vector<Variable> variables = instance.variables();
  for (Variable& variable : variables) variable.cost = 1;
  return Instance::general(instance.matroid(), std::move(variables));
}

Rational cost_in_doubles(const Instance& instance, const KOfNRule& rule) {
  std::vector<RoundedVariable> rounded;
  rounded.reserve(instance.size());
  for (const Variable& each : instance.variables()) {
    rounded.push_back({Rational(1 - each.p).get_d(), each.p.get_d(), each.cost.get_d()});
  }
  return rule.figures(rounded).cost;
}

void require_optimal_rule(const Instance& alone, const KOfNRule& rule, Outcome& outcome) {
  const Optimum best = optimal_cost(alone, Solver::Plain);
  const Quantity optimum{"the optimal cost", best.cost};
  const auto require_optimal = [&](const char* name, const KOfNRule& variant) {
    const Rational cost = evaluate(alone, DepthFirst{{variant}}.graph()).cost;
    outcome.raise_figure(cost / best.cost);
    outcome.require({name, {"its expected cost", cost}, Relation::Equal, optimum});
  };
  require_optimal("the rule is optimal", rule);
  const ElementSet first_tests = rule.optimal_first_tests(alone);
  for (const int first : first_tests) {
    KOfNRule started = rule;
    started.start_with(first);
    require_optimal("the rule is optimal from each first test that it offers", started);
  }
  outcome.require({"the rule offers the earliest optimal first test",
                   {"the first that it offers", first_tests.at(0) + 1},
                   Relation::Equal,
                   {"the earliest", best.first_test.value() + 1}});
  outcome.require({"the cost in doubles is within its error bound",
                   {"its relative error", abs(cost_in_doubles(alone, rule) / best.cost - 1)},
                   Relation::AtMost,
                   {"16 n roundings", Rational(16 * rule.part().size * 0x1p-52)}});
}

Outcome check_rule_with_costs(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  require_partition(instance, "depth-first");
  if (has_free_test(instance)) throw InputError("this claim is about tests that are not free");
  Outcome outcome;
  for (int index = 0; index < std::ssize(instance.classes()); ++index) {
    if (instance.classes()[index].k == 0) continue;
    const Instance alone = instance.only_class(index);
    const Instance seen = settings.mutant == kIgnoresCosts ? at_unit_costs(alone) : alone;
    outcome.count_case(alone.size() > 1 && !alone.has_unit_costs());
    for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
      if (!outcome.violation)
        require_optimal_rule(alone, rules_of_classes(seen, ties).front(), outcome);
    }
  }
  const DepthFirst plan = most_urgent_first(instance, rules_of_classes(instance));
  outcome.require({"the formula gives the cost of depth-first",
                   {"the formula", plan.cost(instance)},
                   Relation::Equal,
                   {"the evaluator", evaluate(instance, plan.graph()).cost}});
  return outcome;
}

Domain costly_domain() {
  return {.max_variables = 8, .binding_variables = 5, .max_classes = 2, .test_costs = true};
}

Suite rule_with_costs_suite(Effort effort, std::uint64_t seed) {
  const std::size_t drawn = by_effort(effort, 20, 200, 5000);
  Suite cases{.scope = fmt::format("{} drawn instances of up to {} variables.", drawn,
                                   costly_domain().max_variables)};
  add_drawn_instances(cases, costly_domain(), seed, drawn);
  return cases;
}

}  // namespace

Claim rule_with_costs_claim() {
  return {.id = "k-of-n-with-costs",
          .statement =
              "The classical rule for one class is optimal with any test costs, and the formulas "
              "that solve uses give its cost.",
          .method =
              "Measures the rule on each class, under both tie rules and from each first test that "
              "it offers, against the plain solver.",
          .binding_when = "The class has more than one variable, and a cost other than 1.",
          .figure = {"cost over the optimal cost", Figure::Worse::Higher, "exactly 1"},
          .mutants = {{kIgnoresCosts, "The rule orders by probability alone."}},
          .suite = rule_with_costs_suite,
          .domain = costly_domain(),
          .check = check_rule_with_costs,
          .origin = Claim::Origin::Ours};
}

}  // namespace mbt::paper
