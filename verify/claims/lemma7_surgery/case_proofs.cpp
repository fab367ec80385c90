// Proves each case of Lemma 7's induction step for all real probabilities, with Z3.
//
// Z3 decides that the utility does not fall, that the amortized cost rises by at most 1, and that
// each coin has a probability from 0 to 1. valuation.hpp says what the unknowns are. Z3 does not
// decide the induction that joins the cases, which surgery.cpp runs on instances. Nor does it
// decide that the terms are the expectations of the trees, which a test compares with the
// evaluator.
#include <fmt/format.h>

#include <set>

#include "verify/claims/lemma7_surgery/valuation.hpp"

namespace mbt::paper {
namespace {

constexpr int kGridSteps = 8;

struct CaseMutant {
  Mutant mutant;
  RecipeBook book;
};

RecipeBook always(const Top& heads) {
  return [heads](SurgeryCase, Needs) { return Recipe{heads}; };
}

std::vector<CaseMutant> mutants_of(SurgeryCase which) {
  if (printed_recipe(which, {}).alpha != Alpha::One) {
    return {{{"alpha-zero", "every coin has probability 0"}, recipes_with_alpha(Alpha::Zero)},
            {{"alpha-one", "every coin has probability 1"}, recipes_with_alpha(Alpha::One)}};
  }
  if (which.pattern == Pattern::ContinueContinue) {
    return {{{"unswapped-subtrees", "swaps the two variables, but not T01 and T10"},
             always(given_top(true, true))}};
  }
  if (which.pattern == Pattern::CertificateContinue) {
    return {{{"no-second-round", "stops after the first round"}, always(given_top(false, false))}};
  }
  return {{{"extra-round", "runs a second round if x_a1 = 1"},
           always({std::nullopt, std::array{Subtree::Stop, Subtree::Stop}})}};
}

RecipeBook book_for(SurgeryCase which, const std::string& mutant) {
  if (mutant.empty()) return repaired_recipe;
  for (const CaseMutant& known : mutants_of(which)) {
    if (known.mutant.name == mutant) return known.book;
  }
  throw InputError(fmt::format("case {} has no mutant '{}'", which.number(), mutant));
}

std::vector<Obligation> obligations_of(SurgeryCase which, const RecipeBook& book,
                                       const Rational& allowance) {
  Obligation utility{"utility", "expected utility of the replacement",
                     "that of the given strategy"};
  Obligation cost{"cost", "expected amortized cost of the replacement",
                  "that of the given strategy, plus the constant"};
  Obligation alpha{"alpha", "alpha (1 - alpha)", "zero"};
  chances_in_range(which.side, alpha.premises);
  for (const Scenario& scenario : scenarios_of(which)) {
    Valuation utilities(scenario, Measure::Utility, utility.premises);
    const Term utility_before = utilities.of_given();
    utility.goals.push_back(scenario.goal(
        {utilities.of_replacement(book, allowance), Relation::AtLeast, utility_before}));

    Valuation costs(scenario, Measure::AmortizedCost, cost.premises);
    const Term cost_before = costs.of_given();
    cost.goals.push_back(scenario.goal(
        {costs.of_replacement(book, allowance), Relation::AtMost, cost_before + allowance}));

    // The product is non-negative exactly if 0 <= alpha <= 1.
    for (const Term& value : costs.replacement(book).alphas) {
      alpha.goals.push_back(scenario.goal({value * (1 - value), Relation::AtLeast, 0}));
    }
  }
  return {std::move(utility), std::move(cost), std::move(alpha)};
}

/// Counts the faults that would keep a replacement from being a pruning of InsideOut, in which case
/// its terms would mean nothing. A second round must start without a certificate and be sorted by
/// the induction hypothesis. A subtree must start after the number of zeros that it was made for.
int faults_of(const Scenario& scenario, const Replacement<Term>::Part& part) {
  int faults = 0;
  for (const int u : {0, 1}) {
    if (!part.top[u]) continue;
    if (!part.by_induction || scenario.after_b1().after(u).has_certificate()) ++faults;
    for (const int v : {0, 1}) {
      const Subtree subtree = (*part.top[u])[v];
      if (subtree == Subtree::Stop) continue;
      const Origin origin = origin_of(subtree);
      if (u + v != (origin.cut ? 0 : origin.leader_value) + origin.rival_value) ++faults;
    }
  }
  return faults;
}

void require_prunings(Outcome& outcome, SurgeryCase which, const RecipeBook& book) {
  for (const Scenario& scenario : scenarios_of(which)) {
    Premises premises;
    const Valuation valuation(scenario, Measure::Utility, premises);
    for (const auto& part : valuation.replacement(book).parts) {
      Violation* violation =
          outcome.require({"the replacement is an RC-pruning of IO",
                           {"rounds and subtrees out of place", faults_of(scenario, part)},
                           Relation::Equal,
                           {"allowed", 0}});
      if (violation) violation->context = scenario.in_words();
    }
  }
}

/// Reports as the figure the largest added cost on a grid of probabilities, with subtrees that cost
/// nothing.
void measure_added_cost(Outcome& outcome, SurgeryCase which, const RecipeBook& book,
                        const Rational& allowance) {
  std::set<std::string> measured;
  for (const Scenario& scenario : scenarios_of(which)) {
    Premises premises;
    Valuation costs(scenario, Measure::AmortizedCost, premises);
    const Term added = costs.of_worst_replacement(book, allowance) - costs.of_given();
    if (!measured.insert(added.smt()).second) continue;
    Premises range;
    chances_in_range(which.side, range);
    for (int leader = 0; leader <= kGridSteps; ++leader) {
      for (int rival = 0; rival <= kGridSteps; ++rival) {
        const Parameters point{{"qi", fraction(leader, kGridSteps)},
                               {"qa", fraction(rival, kGridSteps)}};
        if (!range.broken_at(point)) outcome.raise_figure(added.at(point));
      }
    }
  }
}

Outcome check_case_proofs(SurgeryCase which, const Case& given, const CheckSettings& settings) {
  const RecipeBook book = book_for(which, settings.mutant);
  const Rational allowance = settings.constant.value_or(1);
  Outcome outcome = decide(obligations_of(which, book, allowance), given);
  if (outcome.violation || !given.parameters.empty()) return outcome;
  require_prunings(outcome, which, book);
  measure_added_cost(outcome, which, book, allowance);
  return outcome;
}

std::string repair_note(SurgeryCase which) {
  if (which == SurgeryCase{Side::Low, Pattern::ContinueAbort}) {
    return " The replacement is the repaired one, which stops at a 1-certificate.";
  }
  if (which == SurgeryCase{Side::Low, Pattern::CertificateAbort}) {
    return " The replacement is the repaired one, whose second round the induction sorts.";
  }
  return "";
}

std::string scope_of(SurgeryCase which) {
  const bool low = which.side == Side::Low;
  return fmt::format(
      "all real {}; every k and n; x_b1 and x_b2 each 0, 1 or absent; all values of the subtrees; "
      "the induction hypothesis for each value of x_b2, which is the form proved{}",
      low ? "0 <= p_i <= p_a1 <= 1/2" : "1/2 < p_a1 <= p_i <= 1",
      low ? "; Cases 1.2 and 1.6 as we repair them, not as printed" : "");
}

Claim case_claim(SurgeryCase which) {
  const std::string id = "surgery-case-" + which.number();
  Claim claim{
      .id = id,
      .evidence = Claim::Evidence::Symbolic,
      .paper = {"Lemma 7, Case " + which.number(), "lem:IOtreesurgery"},
      .statement = fmt::format(
          "In case {} ({}), given the induction hypothesis, the replacement is an RC-pruning of "
          "InsideOut that loses no utility and adds at most 1 to the expected amortized cost, and "
          "each alpha in it is a probability.{}",
          which.number(), which.title(), repair_note(which)),
      .method =
          "The code that edits the trees in `surgery` runs on symbolic numbers, and Z3 "
          "decides the resulting formulas over the reals. A counterexample is confirmed in "
          "rationals.",
      .binding_when = kFormulaIsBinding,
      .figure = {"added amortized cost, for probabilities in eighths, if the induction hypothesis "
                 "adds all that it may",
                 Figure::Worse::Higher, "at most 1"},
      .constant = 1,
      .suite = [which](Effort, std::uint64_t) { return symbolic_suite(scope_of(which)); },
      .check =
          [which](const Case& given, const CheckSettings& settings) {
            return check_case_proofs(which, given, settings);
          },
      .attachments =
          [which, id] {
            std::vector<Attachment> files;
            for (const Obligation& obligation : obligations_of(which, repaired_recipe, 1)) {
              files.push_back(
                  {fmt::format("{}-{}.smt2", id, obligation.name), smt_script(obligation)});
            }
            return files;
          },
      .series = SeriesMember{"surgery-case", which.number()}};
  for (const CaseMutant& known : mutants_of(which)) claim.mutants.push_back(known.mutant);
  return claim;
}

}  // namespace

std::vector<Claim> case_claims() {
  std::vector<Claim> claims;
  for (const SurgeryCase which : all_cases()) claims.push_back(case_claim(which));
  return claims;
}

}  // namespace mbt::paper
