// Checks the paper's statement that alpha, the probability of the coin in Case 1.2 of Lemma 7, lies
// strictly between 0 and 1.
#include "verify/claims/lemma7_surgery/valuation.hpp"

namespace mbt::paper {
namespace {

Outcome check_alpha_range(const Case& given, const CheckSettings& /*settings*/) {
  Obligation inside{"0 < alpha < 1", "alpha (1 - alpha)", "zero"};
  for (const Scenario& scenario : scenarios_of({Side::Low, Pattern::ContinueAbort})) {
    const Valuation valuation(scenario, Measure::Utility, inside.premises);
    assume_uncertain(valuation.chances(), inside.premises);
    const Term alpha = valuation.replacement(printed_recipe).alphas.front();
    inside.goals.push_back(scenario.goal({alpha * (1 - alpha), Relation::Above, 0}));
  }
  return decide({inside}, given);
}

}  // namespace

Claim alpha_range_step() {
  return {.id = "surgery-alpha-range",
          .kind = Claim::Kind::Step,
          .evidence = Claim::Evidence::Symbolic,
          .paper = {"Lemma 7, Case 1.2", "tab:tree12"},
          .statement = "The alpha of Case 1.2 lies strictly between 0 and 1.",
          .method = "Z3 decides it for the alpha that the case code computes.",
          .binding_when = kFormulaIsBinding,
          .suite = [](Effort,
                      std::uint64_t) { return symbolic_suite("all real 0 < p_i <= p_a1 <= 1/2"); },
          .check = check_alpha_range,
          .finding = Finding{
              .paper_says = "The alpha of Case 1.2 is in the open interval (0, 1), as the "
                            "probability of a coin must be by the paper's definition.",
              .what_happens = "Equal probabilities are kept in a fixed order, so x_i can be out of "
                              "place with p_i = p_a1. Then alpha is 0.",
              .repair = "Allow alpha = 0, and flip no coin then.",
              .survives_if = {"surgery", "surgery-case-1.2"},
              .weight = Finding::Weight::CornerCase,
              .title = "At a tie, alpha = 0"}};
}

}  // namespace mbt::paper
