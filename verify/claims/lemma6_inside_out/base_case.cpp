// Checks the base case, n = 1, of the induction that proves Lemma 6.
#include <fmt/format.h>

#include <mbt/algorithms.hpp>

#include "verify/claims/lemma7_surgery/rc_pruning.hpp"
#include "verify/claims/lemma7_surgery/surgery_suites.hpp"
#include "verify/claims/lemma7_surgery/sweeps.hpp"

namespace mbt::paper {
namespace {

Outcome check_base_case(const Case& given, const CheckSettings& /*settings*/) {
  const Instance& instance = given.instance;
  if (instance.size() != 1) {
    throw InputError(
        fmt::format("this step is about one variable, but the instance has {}", instance.size()));
  }
  return sweep_trees(given, [&](Outcome& outcome, const Strategy& tree) {
    outcome.count_case(tree.root() != Strategy::kStop);
    const Strategy whole = inside_out(instance);
    Violation* violation =
        require_rc_pruning(outcome, instance, tree, "the strategy", whole, "InsideOut");
    if (violation) violation->strategies = {{"the strategy", tree}, {"InsideOut", whole}};
  });
}

Suite base_case_suite(Effort /*effort*/, std::uint64_t /*seed*/) {
  Suite cases;
  add_cases(cases, "both decision trees on one variable, with k = 1 and k = 0",
            {{Instance::k_of_n(1, {fraction(1, 2)})}, {Instance::k_of_n(0, {fraction(1, 2)})}});
  return cases;
}

}  // namespace

Claim base_case_step() {
  return {
      .id = "six-b-base-case",
      .kind = Claim::Kind::Step,
      .paper = {"Proof of Lemma 6, n = 1", "subsec:analysisofIO"},
      .statement = "On one variable, every strategy is an RC-pruning of InsideOut as it stands.",
      .method = "Walks each strategy beside InsideOut's own graph.",
      .binding_when = "the strategy tests the variable",
      .suite = base_case_suite,
      .domain = inner_k_of_n_domain(1, 1),
      .check = check_base_case,
      .finding = Finding{
          .paper_says = "For n = 1 any strategy is a randomized RC-pruning of InsideOut, with "
                        "no transformation.",
          .what_happens = "The section allows k <= 0 and k > n, and the induction reaches "
                          "them. There f is constant and InsideOut tests nothing, so a "
                          "strategy that tests the variable is no pruning of it.",
          .repair = "Where f is constant, take the strategy that tests nothing, as the "
                    "induction step does when no zero is missing.",
          .survives_if = {"six-b-construction", "inside-out-6b"},
          .weight = Finding::Weight::CornerCase,
          .title = "A constant f",
          .same_cause_as = "induced-matroid"}};
}

}  // namespace mbt::paper
