// The symbolic claims: their verdicts, that their terms describe the real trees, and that other
// solvers read their obligations.
#include <gmock/gmock.h>

#include <mbt/algorithms.hpp>
#include <set>

#include "enumerators/reference/literal/decision_trees.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/shell.hpp"
#include "tests/verify/expect_verdict.hpp"
#include "verify/claims/lemma7_surgery/transform.hpp"
#include "verify/claims/lemma7_surgery/valuation.hpp"
#include "verify/claims/lemma7_surgery/z3_reals.hpp"

namespace mbt::paper {
namespace {

const Claim& claim(std::string_view id) { return find_claim(paper_claims(), id); }

TEST(CaseProofs, AllFourteenAreProvedAndTheirMutantsCaught) {
  std::uint64_t formulas = 0;
  std::map<std::string, std::uint64_t> tallies;
  for (const SurgeryCase which : all_cases()) {
    const ClaimResult result = expect_verdict("surgery-case-" + which.number(), Verdict::Proved);
    formulas += result.cases;
    for (const auto& [name, count] : result.tallies) tallies[name] += count;
  }
  EXPECT_EQ(formulas, 236U);
  EXPECT_EQ(tallies["situations"], 3052U);
  EXPECT_EQ(tallies["obligations with unknowns"], 31U);
  EXPECT_EQ(tallies["obligations that are constants"], 11U);
}

TEST(CaseProofs, AWrongAlphaGivesARationalPointThatReplays) {
  const Claim& proof = claim("surgery-case-1.2");
  const ClaimResult result = check_suite(proof, {}, {.mutant = "alpha-zero"});
  ASSERT_TRUE(result.counterexample);
  Case point = result.counterexample->witness;
  const Rational qi = point.parameters.at("qi");
  const Rational qa = point.parameters.at("qa");
  EXPECT_GT(qi, qa);
  EXPECT_EQ(result.counterexample->violation.inequality.name, "utility");
  EXPECT_TRUE(proof.check(point, {.mutant = "alpha-zero"}).violation);
  EXPECT_FALSE(proof.check(point, {}).violation);

  point.parameters["qa"] = fraction(1, 3);
  EXPECT_THROW(proof.check(point, {}), InputError);
  EXPECT_THROW(proof.check({.parameters = {{"qi", 1}}}, {}), InputError);
  EXPECT_THROW(proof.check({Instance::k_of_n(1, {1})}, {}), InputError);
}

TEST(CaseProofs, TheInductionFailsForAnySmallerConstant) {
  const ClaimResult result =
      check_suite(claim("surgery-case-1.3"), {}, {.constant = fraction(999'999, 1'000'000)});
  EXPECT_EQ(result.verdict, Verdict::Refuted);
}

TEST(CaseProofs, OtherSolversReadTheObligations) {
  MBT_SKIP_WITHOUT("z3");
  MBT_SKIP_WITHOUT("cvc5");
  const test::ScratchFolder folder;
  const auto answer = [&](const std::string& program, const Attachment& file) {
    return test::run_shell(program + " " +
                           test::shell_word(folder.write(file.file_name, file.text)))
        .output;
  };
  const std::vector<Attachment> files = claim("surgery-case-1.6").attachments();
  ASSERT_EQ(files.size(), 3U);
  for (const Attachment& file : files) {
    EXPECT_EQ(answer("z3", file), "unsat\n") << file.file_name;
    EXPECT_EQ(answer("cvc5", file), "unsat\n") << file.file_name;
  }
}

TEST(Displays, OneEqualityOfCaseTwoPointTwoIsOnlyAnInequality) {
  const ClaimResult result = expect_verdict("surgery-displays", Verdict::Refuted);
  ASSERT_TRUE(result.counterexample);
  const Inequality& failed = result.counterexample->violation.inequality;
  EXPECT_EQ(failed.name, "case 2.2, utility");
  EXPECT_GT(failed.left.value, failed.right.value);
  EXPECT_EQ(result.counterexample->witness.parameters.at("x_b2"), 0);
  EXPECT_FALSE(result.counterexample->witness.parameters.contains("utility_T00"));
  expect_verdict("surgery-displays-repaired", Verdict::Proved);
}

TEST(Displays, AlphaIsZeroAtATie) {
  const ClaimResult result = expect_verdict("surgery-alpha-range", Verdict::Refuted);
  ASSERT_TRUE(result.counterexample);
  const Parameters& point = result.counterexample->witness.parameters;
  EXPECT_EQ(point.at("qi"), point.at("qa"));
}

TEST(Obligations, ContradictoryPremisesProveNothing) {
  Obligation empty{"anything", "x", "zero"};
  const Term x = empty.premises.unknown("x");
  empty.premises.assume({x * x, Relation::Below, 0});
  empty.goals.push_back({"", {}, {x, Relation::Equal, 0}});
  EXPECT_EQ(decide({empty}, {}).binding_cases, 0U);
}

TEST(Obligations, ARepeatedFormulaCountsOnceAndAConstantIsNotBinding) {
  Obligation squares{"squares", "a square", "zero"};
  const Term x = squares.premises.unknown("x");
  for (const Term& root : {x, x, Term(2)}) {
    squares.goals.push_back({"", {}, {root * root, Relation::AtLeast, 0}});
  }
  const Outcome outcome = decide({squares}, {});
  EXPECT_EQ(outcome.cases, 2U);
  EXPECT_EQ(outcome.binding_cases, 1U);
}

TEST(Obligations, NoAnswerIsALimit) {
  Obligation irrational{"no root of 2", "x squared", "2"};
  const Term x = irrational.premises.unknown("x");
  irrational.premises.assume({x * x, Relation::Equal, 2});
  irrational.goals.push_back({"", {}, {x, Relation::Equal, 0}});
  EXPECT_THROW(decide({irrational}, {}), LimitError);
  EXPECT_THROW(Z3Reals(1).satisfy(smt_script(irrational), {"x"}), LimitError);
}

/// One pruning of pseudo-IO on (x1, x2, x_i, x_a1) and perhaps (x_b1, x_b2). x_i belongs right
/// behind x_a1, so the induction changes nothing, and x_b1 and x_b2 are certain.
struct RealRun {
  static constexpr int kLeader = 2;

  const Instance& instance;
  const PseudoLists& lists;
  Tree given;

  int other_value() const { return !lists.other.empty() && lists.side == Side::Low ? 1 : 0; }

  Scenario scenario() const {
    const auto b = lists.other.empty() ? std::nullopt : std::optional(other_value());
    const auto continues = [&](int u) {
      return given->after(lists.side, u, other_value()) != nullptr;
    };
    const Top top = given_top(continues(0), continues(1));
    const Needs start = needs_of(instance);
    return {case_of(top, lists.side, start.after(lists.other_at(0), other_value())), start, b, b,
            top};
  }

  Evaluation measure(const Tree& subtree, Needs needs) const {
    if (needs.has_certificate()) return {0, 0, needs.zeros <= 0 ? 1 : 0, 0};
    return evaluate(Instance::k_of_n(needs.ones, {instance.variable(0).p, instance.variable(1).p}),
                    to_strategy(cut_at_certificates(subtree, needs)));
  }

  Parameters point() const {
    Parameters values{{"qi", 1 - instance.variable(kLeader).p}, {"qa", 1 - instance.variable(3).p}};
    for (const int u : {0, 1}) {
      const Tree& second = given->after(lists.side, u, other_value());
      if (!second) continue;
      for (const int v : {0, 1}) {
        const std::string name = "_T" + std::to_string(u) + std::to_string(v);
        const Tree& subtree = second->after(lists.side, v, other_value());
        const Evaluation whole = measure(subtree, scenario().after_two_rounds(u, v));
        const Evaluation cut = measure(subtree, scenario().after_two_rounds(0, v));
        values["utility" + name] = whole.zero_certificate;
        values["acost" + name] = whole.amortized_cost;
        values["one_short" + name] = cut.zero_certificate - whole.zero_certificate;
        values["cut_off" + name] = whole.amortized_cost - cut.amortized_cost;
      }
    }
    return values;
  }

  void expect_terms_to_match() const {
    const Evaluation before = evaluate(instance, to_strategy(given));
    const Evaluation after =
        evaluate(instance, to_strategy(transform(instance, lists, needs_of(instance), given).tree));
    const Parameters values = point();
    Premises premises;
    Valuation utility(scenario(), Measure::Utility, premises);
    Valuation cost(scenario(), Measure::AmortizedCost, premises);
    EXPECT_EQ(utility.of_given().at(values), before.zero_certificate);
    EXPECT_EQ(cost.of_given().at(values), before.amortized_cost);
    EXPECT_EQ(utility.of_replacement(repaired_recipe, 1).at(values), after.zero_certificate);
    EXPECT_EQ(cost.of_replacement(repaired_recipe, 1).at(values), after.amortized_cost);
    EXPECT_EQ(premises.broken_at(values), nullptr);
  }
};

TEST(Valuation, GivesWhatTheEvaluatorMeasuresOnRealTrees) {
  std::set<std::string> cases;
  for (const bool low : {true, false}) {
    std::vector<Rational> p{fraction(1, 7), fraction(1, 11), fraction(1, 5), fraction(2, 5), 1, 1};
    for (Rational& each : p) each = low ? each : Rational(1 - each);
    for (const int size : {4, 6}) {
      for (int k = 1; k <= size; ++k) {
        const Instance instance = Instance::k_of_n(k, {p.begin(), p.begin() + size});
        const PseudoLists lists =
            pseudo_lists(instance, RealRun::kLeader, {}, nothing_known(instance));
        const TreeSet prunings =
            all_prunings(pseudo_inside_out(instance, RealRun::kLeader), StopAt::EndOfRound);
        for (Integer index = 1; index < prunings.count(); index += 1 + index / 3) {
          const RealRun run{instance, lists, to_tree(instance, prunings.at(index))};
          run.expect_terms_to_match();
          cases.insert(run.scenario().which.number());
        }
      }
    }
  }
  // Case 1.7 needs x_b1 = 0, and a certain variable of the high list is 1.
  EXPECT_EQ(cases.size(), 13U);
}

}  // namespace
}  // namespace mbt::paper
