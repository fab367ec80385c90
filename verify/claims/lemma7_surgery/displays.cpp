// Checks the displayed calculations in Lemma 7's cases line by line, as printed and as repaired.
//
// These formulas are the only ones in the folder that are typed in from the paper. Each chain is
// tied to the case code at both ends: it starts from the value of the printed replacement, just
// after the induction hypothesis has been used, and ends at the value of the given strategy.
#include <fmt/format.h>

#include "verify/claims/lemma7_surgery/valuation.hpp"

namespace mbt::paper {
namespace {

using enum Relation;

/// The paper's symbols in one scenario, for utility or for amortized cost.
struct Symbols {
  Term qi;
  Term qa;
  Term alpha;
  /// The amortized costs of testing x_i, x_a1, x_b1 and x_b2.
  Term i;
  Term a;
  Term b1;
  Term b2;
  Term t00;
  Term t01;
  Term t10;
  Term t11;
  Term given;
  /// The value of the replacement. In Cases 1.4 and 2.4, it is that of the intermediate strategy
  /// which they hand on to other cases.
  Term replaced;
};

struct Line {
  Relation relation;
  Term value;
};

struct Chain {
  Term start;
  std::vector<Line> lines;
};

struct Display {
  std::string name;
  std::vector<SurgeryCase> cases;
  Measure measure;
  std::function<Chain(const Symbols&)> chain;
};

Term by_rival_first(const Symbols& s) {
  return s.qa * (s.qi * s.t00 + (1 - s.qi) * s.t10) +
         (1 - s.qa) * (s.qi * s.t01 + (1 - s.qi) * s.t11);
}

Term by_leader_first(const Symbols& s) {
  return s.qi * (s.qa * s.t00 + (1 - s.qa) * s.t01) +
         (1 - s.qi) * (s.qa * s.t10 + (1 - s.qa) * s.t11);
}

Chain utility_1_1(const Symbols& s) {
  return {s.replaced, {{Equal, by_rival_first(s)}, {Equal, by_leader_first(s)}, {Equal, s.given}}};
}

Chain cost_1_1(const Symbols& s) {
  const Term tests = s.b1 + s.b2 + s.a + s.i + 1;
  return {s.replaced,
          {{Equal, tests + by_rival_first(s)},
           {Equal, tests + by_leader_first(s)},
           {Equal, s.given + 1}}};
}

Chain utility_1_2(const Symbols& s) {
  const auto& [qi, qa, alpha, i, a, b1, b2, t00, t01, t10, t11, given, replaced] = s;
  return {replaced,
          {{Equal, qa * (qi * t00 + (1 - qi) * t01) + quotient(qi - qa, qi) * qi * t01},
           {Equal, qi * qa * t00 + qi * (1 - qa) * t01},
           {Equal, given}}};
}

Term first_remainder(const Symbols& s) {
  return (1 - s.qi) * s.a - (1 - s.qa - s.alpha * (1 - s.qa)) * s.i;
}

Term second_remainder(const Symbols& s) {
  const Term goes_on = s.qa + s.alpha * (1 - s.qa);
  return (goes_on - s.qi) * s.b2 + goes_on;
}

Chain cost_1_2(const Symbols& s) {
  const auto& [qi, qa, alpha, i, a, b1, b2, t00, t01, t10, t11, given, replaced] = s;
  const Term goes_on = qa + alpha * (1 - qa);
  return {replaced,
          {{Equal, a + b1 + qa * (i + b2 + qi * t00 + (1 - qi) * t01) +
                       (1 - qa) * alpha * (i + b2 + qi * t01) + goes_on},
           {Equal, a + b1 + qi * qa * t00 + (qa * (1 - qi) + (qi - qa)) * t01 + goes_on * (i + b2) +
                       goes_on},
           {Equal, i + b1 + qi * (a + b2 + qa * t00 + (1 - qa) * t01) + first_remainder(s) +
                       second_remainder(s)},
           {AtMost, given + 1}}};
}

Chain first_remainder_1_2(const Symbols& s) {
  const Term &qi = s.qi, &qa = s.qa;
  return {first_remainder(s),
          {{Equal, qa - qi * qa - qi + qa * qi + qi * (1 - qa) * s.alpha},
           {Equal, qa - qi + (qi - qa)},
           {Equal, 0}}};
}

Chain second_remainder_1_2(const Symbols& s) {
  const Term &qi = s.qi, &qa = s.qa, &alpha = s.alpha;
  const Term below = qi * (1 - qa);
  return {second_remainder(s),
          {{AtMost, (alpha * (1 - qa) - alpha * qi * (1 - qa)) + (1 - (1 - qa) + alpha * (1 - qa))},
           {Equal, 1 + alpha * (1 - qa) * (1 - qi) - (1 - qa) * (1 - alpha)},
           {Equal, 1 + (1 - qa) * ((1 - qi) * quotient(qi - qa, below) -
                                   quotient(below - (qi - qa), below))},
           {Equal, 1 + quotient(1, qi) * ((1 - qi) * (qi - qa) - (qa - qa * qi))},
           {Equal, 1 + quotient(1 - qi, qi) * (qi - 2 * qa)},
           {AtMost, 1}}};
}

/// Returns the cost calculation of Cases 1.3 and 2.3, which differ only in `bound`.
Chain cost_of_swap(const Symbols& s, const Term& bound) {
  const auto& [qi, qa, alpha, i, a, b1, b2, t00, t01, t10, t11, given, replaced] = s;
  return {replaced,
          {{Equal, a + b1 + (1 - qa) * (i + b2 + (1 - qi) * t11) + (1 - qa)},
           {Equal, i + b1 + (1 - qi) * (a + b2 + (1 - qa) * t11) - qa * i + qi * a +
                       b2 * ((1 - qa) - (1 - qi)) + (1 - qa)},
           {AtMost, given + bound},
           {AtMost, given + 1}}};
}

Chain cost_1_3(const Symbols& s) { return cost_of_swap(s, 1 + s.qi - 2 * s.qa); }

Chain cost_2_3(const Symbols& s) {
  return cost_of_swap(s, (1 + s.b2) * (s.qi - s.qa) + (1 - s.qa));
}

Chain utility_of_reduction(const Symbols& s) { return {s.replaced, {{AtLeast, s.given}}}; }

Chain cost_of_reduction(const Symbols& s) { return {s.replaced, {{AtMost, s.given}}}; }

Chain rate_1_4(const Symbols& s) { return {s.alpha * s.qi, {{Equal, 1 - s.qi}}}; }

Chain rate_2_4(const Symbols& s) { return {s.qi + s.alpha * (1 - s.qi), {{Equal, 1 - s.qi}}}; }

Chain cost_of_one_round(const Symbols& s) {
  return {s.replaced, {{Equal, s.a + s.b1}, {AtMost, s.i + s.b1}, {Equal, s.given}}};
}

Chain utility_1_6(const Symbols& s) {
  return {s.replaced,
          {{AtLeast, s.qa + s.alpha * (1 - s.qa) * s.qi},
           {Equal, s.qa + s.qi - s.qa},
           {Equal, s.given}}};
}

Chain cost_1_6(const Symbols& s) {
  const auto& [qi, qa, alpha, i, a, b1, b2, t00, t01, t10, t11, given, replaced] = s;
  const Term goes_on = alpha * (1 - qa);
  return {replaced,
          {{Equal, a + b1 + goes_on * (i + b2)},
           {Equal, i + b1 + a - (1 - goes_on) * i + goes_on * b2},
           {AtMost, given + (qa - qi + goes_on * qi) + goes_on},
           {AtMost, given + (1 - quotient(qa, qi))},
           {AtMost, given + 1}}};
}

Chain utility_2_2(const Symbols& s, Relation first) {
  const auto& [qi, qa, alpha, i, a, b1, b2, t00, t01, t10, t11, given, replaced] = s;
  return {replaced,
          {{first, qa * (qi * t00 + alpha * (1 - qi) * t01)},
           {Equal, qi * qa * t00 + qi * (1 - qa) * t01},
           {Equal, given}}};
}

Chain cost_2_2(const Symbols& s) {
  const auto& [qi, qa, alpha, i, a, b1, b2, t00, t01, t10, t11, given, replaced] = s;
  return {replaced,
          {{Equal, a + b1 + qa + qa * (i + b2 + qi * t00 + alpha * (1 - qi) * t01)},
           {Equal, i + b1 + qi * (a + b2 + qa * t00) + qa * (1 - qi) * alpha * t01 +
                       ((1 - qi) * a - (1 - qa) * i) + (qa - qi) * b2 + qa},
           {AtMost, i + b1 + qi * (a + b2 + qa * t00 + (1 - qa) * t01) + 2 * qa - qi},
           {AtMost, given + 1}}};
}

Chain utility_2_6(const Symbols& s) {
  return {s.replaced, {{Equal, s.qa}, {AtLeast, s.qi}, {Equal, s.given}}};
}

/// Lists the calculations. `in_case_2_2` is the relation to use at the one step of Case 2.2 where
/// the paper prints an equality and only >= holds.
std::vector<Display> displays(Relation in_case_2_2) {
  const auto number = [](int group, int subcase) {
    return SurgeryCase{group == 1 ? Side::Low : Side::High, static_cast<Pattern>(subcase)};
  };
  constexpr Measure kUtility = Measure::Utility;
  constexpr Measure kCost = Measure::AmortizedCost;
  return {{"utility",
           {number(2, 2)},
           kUtility,
           [in_case_2_2](const Symbols& s) { return utility_2_2(s, in_case_2_2); }},
          {"cost", {number(2, 2)}, kCost, cost_2_2},
          {"utility", {number(1, 1), number(2, 1)}, kUtility, utility_1_1},
          {"cost", {number(1, 1), number(2, 1)}, kCost, cost_1_1},
          {"utility", {number(1, 2)}, kUtility, utility_1_2},
          {"cost", {number(1, 2)}, kCost, cost_1_2},
          {"first deferred bound", {number(1, 2)}, kCost, first_remainder_1_2},
          {"second deferred bound", {number(1, 2)}, kCost, second_remainder_1_2},
          {"cost", {number(1, 3)}, kCost, cost_1_3},
          {"cost", {number(2, 3)}, kCost, cost_2_3},
          {"utility", {number(1, 4), number(2, 4)}, kUtility, utility_of_reduction},
          {"cost", {number(1, 4), number(2, 4)}, kCost, cost_of_reduction},
          {"chance of a second round", {number(1, 4)}, kCost, rate_1_4},
          {"chance of a second round", {number(2, 4)}, kCost, rate_2_4},
          {"utility", {number(1, 6)}, kUtility, utility_1_6},
          {"cost", {number(1, 6)}, kCost, cost_1_6},
          {"utility", {number(2, 6)}, kUtility, utility_2_6},
          {"cost",
           {number(1, 5), number(1, 7), number(2, 5), number(2, 6), number(2, 7)},
           kCost,
           cost_of_one_round}};
}

Symbols symbols_of(const Scenario& scenario, Valuation& values, const RecipeBook& book) {
  const Recipe recipe = book(scenario.which, scenario.after_b1());
  return {values.chances().leader,
          values.chances().rival,
          values.replacement(book).alphas.front(),
          values.of_leader(),
          values.of_rival(),
          values.of_b1(),
          values.of_b2(),
          values.of_subtree(0, 0),
          values.of_subtree(0, 1),
          values.of_subtree(1, 0),
          values.of_subtree(1, 1),
          values.of_given(),
          recipe.then == Then::OtherCases ? values.of_reduction(recipe)
                                          : values.of_worst_replacement(book, 1)};
}

Obligation obligation_of(const Display& display, SurgeryCase which, const RecipeBook& book) {
  Obligation obligation{fmt::format("case {}, {}", which.number(), display.name),
                        "one line of the calculation", "the next line"};
  for (const Scenario& scenario : scenarios_of(which)) {
    Valuation values(scenario, display.measure, obligation.premises);
    assume_uncertain(values.chances(), obligation.premises);
    const Chain chain = display.chain(symbols_of(scenario, values, book));
    Term previous = chain.start;
    for (const auto& [relation, value] : chain.lines) {
      obligation.goals.push_back(scenario.goal({previous, relation, value}));
      previous = value;
    }
  }
  return obligation;
}

Claim displays_step_with(Relation in_case_2_2) {
  return {.kind = Claim::Kind::Step,
          .evidence = Claim::Evidence::Symbolic,
          .paper = {"Lemma 7, the calculations", "app:continuesurgery"},
          .method =
              "Z3 decides each relation between two lines, from the use of the induction "
              "hypothesis on. The first and last lines come from the case code, as printed.",
          .binding_when = kFormulaIsBinding,
          .suite =
              [](Effort, std::uint64_t) {
                return symbolic_suite(
                    "the calculations of all 14 cases, for all real 0 < p < 1 in each case's "
                    "range, every k and n, and all values of x_b1, x_b2 and the subtrees");
              },
          .check =
              [in_case_2_2](const Case& given, const CheckSettings& settings) {
                const RecipeBook book =
                    settings.mutant.empty() ? printed_recipe : recipes_with_alpha(Alpha::Zero);
                std::vector<Obligation> obligations;
                for (const Display& display : displays(in_case_2_2)) {
                  for (const SurgeryCase which : display.cases) {
                    obligations.push_back(obligation_of(display, which, book));
                  }
                }
                return decide(obligations, given);
              }};
}

}  // namespace

Claim displays_step() {
  Claim step = displays_step_with(Equal);
  step.id = "surgery-displays";
  step.statement = "Each line of the calculations in Lemma 7's cases follows from the one before.";
  step.finding = {
      .paper_says =
          "In Case 2.2 the strategy that stops after x_a1 = 0 and x_i = 1 has no "
          "certificate there, and the second equality for the utility counts it as 0.",
      .what_happens =
          "If two zeros are missing after x_b1, and x_b2 = 0, then x_a1 and x_b2 are a "
          "0-certificate. The left side is larger than the right.",
      .repair = "Write >= for that equality, which is the direction that the proof needs.",
      .survives_if = {"surgery", "surgery-displays-repaired", "surgery-case-2.2"},
      .weight = Finding::Weight::Minor,
      .title = "An equality of Case 2.2 is only an inequality"};
  return step;
}

Claim repaired_displays_step() {
  Claim step = displays_step_with(AtLeast);
  step.id = "surgery-displays-repaired";
  step.origin = Claim::Origin::Repair;
  step.statement =
      "With >= for the second equality of Case 2.2's utility, each line of the "
      "calculations in Lemma 7's cases follows from the one before.";
  step.mutants = {{"alpha-zero", "every coin has probability 0"}};
  return step;
}

}  // namespace mbt::paper
