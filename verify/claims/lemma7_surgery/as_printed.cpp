// Checks whether the replacements in Lemma 7's proof are prunings of InsideOut as the paper prints
// them, without our repairs of Cases 1.2 and 1.6.
//
// Only the first round is built as printed. Below it the repaired surgery stands for the induction
// hypothesis, so a violation is the fault of the one case that was applied in the first round.
#include <mbt/algorithms.hpp>

#include "verify/claims/lemma7_surgery/rc_pruning.hpp"
#include "verify/claims/lemma7_surgery/surgery_suites.hpp"
#include "verify/claims/lemma7_surgery/sweeps.hpp"

namespace mbt::paper {
namespace {

void check_printed_result(Outcome& outcome, const Instance& instance, const GivenPruning& given,
                          const RecipeBook& book) {
  outcome.count_case(given.needs_surgery());
  const Strategy result =
      to_strategy(transform(instance, given.lists, needs_of(instance),
                            to_tree(instance, given.strategy), {.first_round = book})
                      .tree);
  Violation* violation = require_rc_pruning(outcome, instance, result, "the replacement",
                                            given.inside_out, "InsideOut");
  if (violation) {
    violation->strategies = {{"the given pruning of pseudo-IO", given.strategy},
                             {"its replacement, as printed", result},
                             {"InsideOut", given.inside_out}};
  }
}

Claim step_with(const RecipeBook& book) {
  const Domain domain = inner_k_of_n_domain(8, 3);
  return {.kind = Claim::Kind::Step,
          .method =
              "Builds the replacement for the first round as described, and walks it beside "
              "InsideOut's own graph.",
          .binding_when = "x_i is out of place and the pruning tests something",
          .suite =
              [](Effort effort, std::uint64_t) {
                Suite suite;
                add_grid(suite, "every deterministic RC-pruning", 2, by_effort(effort, 3, 3, 5),
                         inner_probabilities());
                return suite;
              },
          .domain = domain,
          .check =
              [book](const Case& given, const CheckSettings&) {
                return sweep_prunings(given, pseudo_inside_out,
                                      [&](Outcome& outcome, const GivenPruning& each) {
                                        check_printed_result(outcome, given.instance, each, book);
                                      });
              }};
}

}  // namespace

Claim as_printed_step() {
  Claim step = step_with(printed_recipe);
  step.id = "surgery-as-printed";
  step.paper = {"Lemma 7, Case 1.2", "lem:IOtreesurgery"};
  step.statement =
      "Each case's replacement, built exactly as described, is an RC-pruning of "
      "InsideOut.";
  step.finding = {
      .paper_says =
          "In Case 1.2 the replacement runs a second round after x_a1 = 1 with "
          "probability alpha, and what it does there is a pruning of pseudo-IO.",
      .what_happens =
          "The given strategy may have stopped after x_i = 1 because that made a "
          "1-certificate. Then x_a1 = 1 makes one too and InsideOut has ended, but the "
          "replacement goes on testing. So it is no pruning of InsideOut.",
      .repair =
          "In Case 1.2, stop if x_a1 = 1 makes a 1-certificate. No 0-certificate can follow "
          "there, so no utility is lost, and the cost only falls.",
      .survives_if = {"surgery", "surgery-case-1.2", "surgery-case-1.6"},
      .title = "Case 1.2 tests on after a 1-certificate"};
  return step;
}

Claim second_round_step() {
  Claim step = step_with(recipe_stopping_at_certificates);
  step.id = "surgery-second-round";
  step.paper = {"Lemma 7, Case 1.6", "tab:tree16"};
  step.statement =
      "With Case 1.2 repaired, each replacement is an RC-pruning of InsideOut; that "
      "of Case 1.6 is one without the induction hypothesis.";
  step.finding = {
      .paper_says =
          "The replacement of Case 1.6 has at most two rounds, so it is in InsideOut's "
          "order already.",
      .what_happens =
          "Its second round tests x_i. If x_i belongs behind x_a2 too, InsideOut's "
          "second round tests x_a2 instead. The smallest witness has a tie between x_a1 and x_a2. "
          "The fault does not need one: it also shows at k = 3 with p = 2/5, 1/3, 1/4.",
      .repair =
          "Apply the induction hypothesis to that second round. The added cost is then at "
          "most 2 (1 - q_a1 / q_i), where q is the chance of a zero, and that is at most 1 "
          "because q_a1 >= 1/2.",
      .survives_if = {"surgery", "surgery-case-1.6"},
      .title = "Case 1.6 tests out of order"};
  return step;
}

}  // namespace mbt::paper
