// How much each family of attempts loses against the least price in one class (docs/any-costs.md).
// The least price comes from the first corner of q*, which is found by code that knows no lists.
#include <fmt/format.h>

#include <mbt/optimum.hpp>

#include "src/algorithms/attempt.hpp"
#include "src/algorithms/attempt_method.hpp"
#include "src/core/cost_ratio.hpp"
#include "src/core/requirements.hpp"
#include "verify/claims/any_costs/instances.hpp"

namespace mbt::paper {
namespace {

constexpr int kGamma = 2;
constexpr int kUnitsLostPerList = 2;

Mutant lists_ignore_costs() {
  return {"lists-ignore-costs", "Takes the two lists of InsideOut, whatever the tests cost."};
}
Mutant single_block() { return {"single-block", "The only block is the whole class."}; }
Mutant list_after_list() {
  return {"list-after-list", "Joins the lists end to end, in place of spending evenly on them."};
}

VariableLists proper_lists(const Instance& instance) {
  return AttemptMethod(instance, {Attempts::Lists}).family_for(instance).lists;
}

VariableLists lists_under_test(const Instance& instance, const CheckSettings& settings) {
  if (settings.mutant != lists_ignore_costs().name) return proper_lists(instance);
  std::vector<Variable> variables = instance.variables();
  for (Variable& each : variables) each.cost = 1;
  return proper_lists(Instance::general(instance.matroid(), std::move(variables)));
}

/// The price of the family's cheapest attempt, as the evaluator measures it.
Rational measured_price(const Instance& instance, const AttemptFamily& family, Solver solver,
                        Outcome& outcome) {
  const Attempt attempt = cheapest_attempt(instance, family, solver);
  const Evaluation found = evaluate(instance, attempt.strategy);
  Rational price = found.cost / found.zero_certificate;
  outcome.require({"the table gives the price of its attempt",
                   {"by the table", attempt.price},
                   Relation::Equal,
                   {"by the evaluator", price}});
  return price;
}

Rational least_price_by_frontier(const Instance& instance, Solver solver) {
  const Corner first = frontier(instance, solver).corners().at(1);
  return first.cost / first.probability;
}

Outcome check_attempts_lists(const Instance& instance, const CheckSettings& settings) {
  Outcome outcome;
  const Rational least = least_price_by_frontier(instance, settings.solver);
  const Rational of_all =
      measured_price(instance, {lists_of_equal_variables(instance)}, settings.solver, outcome);
  outcome.require({"the table of all attempts finds the least price",
                   {"its price", of_all},
                   Relation::Equal,
                   {"the least price", least}});
  const Rational price =
      measured_price(instance, {lists_under_test(instance, settings)}, settings.solver, outcome);
  outcome.count_case(price > least);
  outcome.raise_figure(price / least);
  outcome.require({"the lists lose at most the factor gamma",
                   {"the least price along the lists", price},
                   Relation::AtMost,
                   {"gamma times the least price", settings.constant.value_or(kGamma) * least}});
  return outcome;
}

// The default number of units rounds nothing away on small classes, so this tries few units. A
// rounded set exceeds the spending by a unit for each list, or by L + 1 units if that is less.
Outcome check_attempts_blocks(const Instance& instance, const CheckSettings& settings) {
  Outcome outcome;
  const VariableLists lists = cost_lists(instance, kGamma);
  const Rational unrounded = measured_price(instance, {lists}, settings.solver, outcome);
  for (const int units : {2, 3, 8}) {
    AttemptFamily family{lists, rounded_sets(instance, lists, units)};
    if (settings.mutant == single_block().name) {
      family.sets = {family.sets.front(), family.sets.back()};
    }
    const Rational price = measured_price(instance, family, settings.solver, outcome);
    const int rounded = std::min(static_cast<int>(lists.size()),
                                 most_partial_lists(instance.size(), kGamma, units) + 1);
    const Rational loss = (price / unrounded - 1) * units / rounded;
    outcome.count_case(loss > 0);
    outcome.raise_figure(loss);
    Violation* violation = outcome.require({"blocks lose at most the factor 1 + c L' / M",
                                            {"the c that they need", loss},
                                            Relation::AtMost,
                                            {"c", settings.constant.value_or(kUnitsLostPerList)}});
    if (violation != nullptr) violation->context = fmt::format("with M = {}", units);
  }
  return outcome;
}

Outcome check_attempts_merged(const Instance& instance, const CheckSettings& settings) {
  Outcome outcome;
  const VariableLists lists = proper_lists(instance);
  std::vector<int> order = balanced_order(instance, lists_under_test(instance, settings));
  if (settings.mutant == list_after_list().name) {
    order.clear();
    for (const std::vector<int>& list : lists) order.insert(order.end(), list.begin(), list.end());
  }
  const Quantity price{"the least price along the merged order",
                       measured_price(instance, {{order}}, settings.solver, outcome)};
  const Rational unmerged = measured_price(instance, {lists}, settings.solver, outcome);
  const Rational allowed = merging_loss(instance.size(), lists) * unmerged;
  outcome.count_case(price.value > unmerged);
  if (price.value > unmerged) outcome.raise_figure(price.value / allowed);
  outcome.require({"merging loses at most its factor",
                   price,
                   Relation::AtMost,
                   {"the factor times the least price along the lists", allowed}});
  outcome.require(
      {"the merged attempt is within alpha of the least price",
       price,
       Relation::AtMost,
       {"alpha times the least price", AttemptMethod(instance, {Attempts::Merged}).alpha() *
                                           least_price_by_frontier(instance, settings.solver)}});
  return outcome;
}

/// Completes `claim` with what the three share. A class that cannot fail has no attempt to check.
Claim on_costly_classes(Claim claim, Outcome (*check)(const Instance&, const CheckSettings&)) {
  claim.suite = attempts_suite;
  claim.domain = costly_classes();
  claim.check = [check, id = claim.id](const Case& given, const CheckSettings& settings) {
    require_one_class(given.instance, id);
    if (has_free_test(given.instance)) {
      throw InputError(id + " needs positive costs: free tests are made before any attempt");
    }
    if (probability_true(given.instance) < 1) return check(given.instance, settings);
    Outcome outcome;
    outcome.count_case(false);
    return outcome;
  };
  claim.origin = Claim::Origin::Ours;
  return claim;
}

}  // namespace

Claim attempts_lists_claim() {
  return on_costly_classes(
      {.id = "attempts-lists",
       .statement =
           "In one class with any costs, some attempt that only tests the heads of a few fixed "
           "lists has at most twice the least price (expected cost per chance of a 0-certificate).",
       .method = "Compares the cheapest attempt along the lists with the first corner of q*.",
       .binding_when = "No attempt along the lists has the least price.",
       .figure = {"price along the lists over the least price", Figure::Worse::Higher, "at most 2"},
       .constant = kGamma,
       .mutants = {lists_ignore_costs(),
                   {"factor-below-two", "Claims 1.99 in place of 2.", fraction(199, 100)}}},
      check_attempts_lists);
}

Claim attempts_blocks_claim() {
  return on_costly_classes(
      {.id = "attempts-blocks",
       .statement =
           "Rounding the spending on the lists to fewer than M units raises the least price by at "
           "most the factor 1 + 2 L' / M, where L' is the number of lists, or L + 1 if that is "
           "less.",
       .method =
           "Compares the cheapest attempts in blocks and along the lists, for M = 2, 3 and 8.",
       .binding_when = "Rounding raises the price.",
       .figure = {"rise of the price, in multiples of L' / M", Figure::Worse::Higher, "at most 2"},
       .constant = kUnitsLostPerList,
       .mutants = {single_block(),
                   {"half-a-unit", "Claims 1 + L' / 2M in place of 1 + 2 L' / M.",
                    fraction(1, 2)}}},
      check_attempts_blocks);
}

Claim attempts_merged_claim() {
  return on_costly_classes(
      {.id = "attempts-merged",
       .statement =
           "Merging the lists into one order raises the least price by at most the number of "
           "lists, and by at most the factor 2 ceil(log2 n) + 5.",
       .method =
           "Compares the cheapest attempt along the merged order with that along the lists, and "
           "with the first corner of q*.",
       .binding_when = "Merging raises the price.",
       .figure = {"price along the merged order over the price allowed", Figure::Worse::Higher,
                  "at most 1"},
       .mutants = {list_after_list(), lists_ignore_costs()}},
      check_attempts_merged);
}

}  // namespace mbt::paper
