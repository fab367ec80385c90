// Checks Lemma 7 on instances. transform() carries out the proof on a tree, and code that shares
// nothing with it measures the result and tests that it is a pruning of InsideOut.
#include <fmt/format.h>

#include <mbt/algorithms.hpp>

#include "enumerators/reference/literal/grid.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma7_surgery/case_pictures.hpp"
#include "verify/claims/lemma7_surgery/rc_pruning.hpp"
#include "verify/claims/lemma7_surgery/surgery_suites.hpp"
#include "verify/claims/lemma7_surgery/sweeps.hpp"

namespace mbt::paper {
namespace {

std::string tally_of(SurgeryCase which) { return "case " + which.number(); }

Domain surgery_domain() { return k_of_n_domain(16, 3); }

void check_pruning(Outcome& outcome, const Instance& instance, const GivenPruning& given,
                   const Reading& reading, const Rational& allowance) {
  outcome.count_case(given.needs_surgery());
  const Transformed transformed = transform(instance, given.lists, needs_of(instance),
                                            to_tree(instance, given.strategy), reading);
  for (const SurgeryCase which : transformed.cases) ++outcome.tallies[tally_of(which)];

  const Strategy result = to_strategy(transformed.tree);
  const Evaluation before = evaluate(instance, given.strategy);
  const Evaluation after = evaluate(instance, result);
  const Rational added = after.amortized_cost - before.amortized_cost;
  outcome.raise_figure(added);
  require_rc_pruning(outcome, instance, result, "the result", given.inside_out, "InsideOut");
  outcome.require({"utility",
                   {"chance of a 0-certificate after the surgery", after.zero_certificate},
                   Relation::AtLeast,
                   {"before it", before.zero_certificate}});
  outcome.require({"amortized cost",
                   {"expected amortized cost that the surgery adds", added},
                   Relation::AtMost,
                   {"the constant", allowance}});
  if (outcome.violation) {
    outcome.violation->strategies = {{"before", given.strategy}, {"after", result}};
  }
}

Outcome check_surgery(const Case& given, const CheckSettings& settings) {
  const RecipeBook book =
      settings.mutant == "alpha-zero" ? recipes_with_alpha(Alpha::Zero) : repaired_recipe;
  const Reading reading{book, book};
  const Rational allowance = settings.constant.value_or(1);
  return sweep_prunings(given, pseudo_inside_out, [&](Outcome& outcome, const GivenPruning& each) {
    check_pruning(outcome, given.instance, each, reading, allowance);
  });
}

/// Lists the instances on six variables with three in each of InsideOut's lists. Lists of unequal
/// length would make more rounds, and over a hundred times as many prunings.
std::vector<Case> balanced_cases() {
  const InstanceGrid grid =
      partition_grid(inner_probabilities(), {.least_variables = 6, .most_variables = 6});
  std::vector<Case> cases;
  for (std::size_t index = 0; index < grid.size; ++index) {
    Instance instance = grid.at(index);
    if (inside_out_lists(instance).low.size() != 3) continue;
    cases.push_back({std::move(instance), {{kListAll, 1}}});
  }
  return cases;
}

Suite surgery_suite(Effort effort, std::uint64_t seed) {
  constexpr std::string_view kAll = "every deterministic RC-pruning";
  Suite cases;
  add_grid(cases, kAll, 2, by_effort(effort, 3, 4, 5), probabilities_with_ends());
  if (effort == Effort::Deep) {
    add_cases(cases, "likewise on 6 variables, 3 in each list, without p = 0 or 1",
              balanced_cases());
  }
  add_samples(cases, surgery_domain(), seed, by_effort(effort, 10, 200, 3000));
  add_costliest_instance(cases);
  cases.scope += "; with Cases 1.2 and 1.6 repaired";
  return cases;
}

Exhibit added_cost_chart(Effort effort) {
  Chart::Series measured{"added by the surgery", {}};
  const int most = by_effort(effort, 4, 10, 10);
  for (int fair = 1; fair <= most; ++fair) {
    const Outcome outcome = check_surgery({costly_instance(fair), {{"leader", fair + 1}}}, {});
    measured.points.push_back({fair, outcome.figure.value()});
  }
  return {"How near the added cost comes to 1",
          "An AND of m variables with p = 1/2, x_i with p = 0, and m + 1 variables with p = 1. "
          "Each further round that x_i is moved back halves the distance to the bound.",
          Chart{{"m"},
                {"added amortized cost"},
                {measured, {"Lemma 7", {{1, 1}, {most, 1}}, Chart::Role::Bound}}}};
}

}  // namespace

Claim surgery_claim() {
  Claim claim{
      .id = "surgery",
      .paper = {"Lemma 7", "lem:IOtreesurgery"},
      .statement =
          "An RC-pruning of pseudo-IO can be turned into a randomized RC-pruning of "
          "InsideOut that is as likely to find a 0-certificate, and whose expected "
          "amortized cost is at most 1 higher.",
      .method =
          "The 14 cases are applied to the tree, recursively, with Cases 1.2 and 1.6 "
          "repaired (see `surgery-as-printed` and `surgery-second-round`). The general "
          "evaluator measures the result, and a walk beside InsideOut's own graph tests that "
          "it is an RC-pruning that decides on outcomes already seen.",
      .binding_when = "x_i is out of place and the pruning tests something",
      .figure = {"added amortized cost", Figure::Worse::Higher, "at most 1"},
      .constant = 1,
      .mutants = {{"alpha-zero", "every coin has probability 0"},
                  {"no-added-cost", "the constant 0 in place of 1", Rational(0)}},
      .suite = surgery_suite,
      .domain = surgery_domain(),
      .check = check_surgery,
      .exhibits = [](const Case&, Effort effort) {
        std::vector<Exhibit> exhibits = case_pictures();
        exhibits.insert(exhibits.begin(), added_cost_chart(effort));
        return exhibits;
      }};
  for (const SurgeryCase which : all_cases()) {
    claim.rests_on.push_back("surgery-case-" + which.number());
    claim.required_tallies.push_back(tally_of(which));
  }
  return claim;
}

}  // namespace mbt::paper
