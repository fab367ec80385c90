// The claims about OPT1, and the tables and polynomials that decide them.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "enumerators/reference/literal/matroids.hpp"
#include "tests/support/instances.hpp"
#include "tests/verify/expect_verdict.hpp"
#include "verify/claims/lemma3_opt1/best_chances.hpp"
#include "verify/claims/lemma3_opt1/ordered_polynomial.hpp"
#include "verify/claims/lemma3_opt1/orders.hpp"

namespace mbt::paper {
namespace {

const Claim& claim(std::string_view id) { return find_claim(paper_claims(), id); }

Instance any_small_instance() {
  const Matroid matroid = *rc::gen::elementOf(labelled_matroids(*rc::gen::element(2, 3, 4, 5)));
  std::vector<Variable> variables(matroid.size());
  for (Variable& variable : variables) variable.p = test::any_probability();
  return Instance::general(matroid, variables);
}

TEST(Lemma3, HoldsOnInstances) {
  EXPECT_EQ(expect_verdict("opt1-optimal", Verdict::Holds).worst.value().value, 1);
}

TEST(Lemma3, IsProvedForAllProbabilities) {
  EXPECT_EQ(expect_verdict("opt1-all-probabilities", Verdict::Proved).worst.value().value, 0);
}

TEST(Lemma3, TheProofFindsAWitnessWhereTheGivenProbabilitiesShowNothing) {
  const Case tied{.instance = Instance::k_of_n(1, test::repeated(fraction(1, 2), 2))};
  const CheckSettings increasing{.mutant = "increasing-order"};
  EXPECT_FALSE(claim("opt1-optimal").check(tied, increasing).violation);
  const Inequality failed =
      claim("opt1-all-probabilities").check(tied, increasing).violation.value().inequality;
  EXPECT_EQ(failed.left.value, fraction(1, 3));
  EXPECT_EQ(failed.right.value, fraction(2, 3));
}

TEST(Lemma3, CoversEveryAssignmentThatIsNoZeroCertificate) {
  // Of the 27 assignments to two of three, 7 have two zeros or more.
  const Outcome outcome = claim("opt1-optimal").check({.instance = test::single(3)}, {});
  EXPECT_EQ(outcome.tallies.at("partial assignments"), 20U);
}

TEST(Lemma3, RefusesCostsAndLargeInstances) {
  const Instance with_costs = Instance::partition({{1, {{fraction(1, 2), 2}}}});
  for (const char* id : {"opt1-optimal", "opt1-all-probabilities", "opt1-pseudocode"}) {
    EXPECT_THROW(claim(id).check({.instance = with_costs}, {}), InputError) << id;
    EXPECT_THROW(claim(id).check({.instance = test::single(40)}, {}), LimitError) << id;
  }
}

TEST(Steps, TheListingSlipsOnOneVariable) {
  const Counterexample budget =
      expect_verdict("opt1-pseudocode", Verdict::Refuted).counterexample.value();
  EXPECT_EQ(budget.witness.instance.size(), 1);
  EXPECT_EQ(budget.violation.context, "B = 0, with nothing known");
  const Counterexample answer =
      expect_verdict("opt1-answer", Verdict::Refuted).counterexample.value();
  EXPECT_EQ(answer.witness.instance.size(), 1);
  EXPECT_EQ(answer.violation.context.rfind("B = 1, with x1 = ", 0), 0U);
  expect_verdict("opt1-pseudocode-repaired", Verdict::Holds);
}

TEST(Steps, AZeroCertificateLeavesNoMatroid) {
  const Counterexample found =
      expect_verdict("induced-matroid", Verdict::Refuted).counterexample.value();
  EXPECT_EQ(found.witness.instance.size(), 1);
  EXPECT_EQ(found.violation.inequality.left.value, 0);
  expect_verdict("induced-matroid-repaired", Verdict::Holds);
}

TEST(Steps, TheInterchangeHoldsInEveryCase) {
  EXPECT_EQ(expect_verdict("opt1-interchange", Verdict::Holds).tallies.size(), 4U);
}

TEST(Steps, TheRatioOrderFailsUnderAHardBudgetOnly) {
  const ClaimResult result = expect_verdict("cost-ratio-order", Verdict::Refuted);
  EXPECT_EQ(result.counterexample.value().witness.instance.size(), 2);
  expect_verdict("cost-ratio-order-repaired", Verdict::Holds);
}

RC_GTEST_PROP(BestChances, EqualThePlainSolverOnEveryRestriction, ()) {
  const Instance instance = any_small_instance();
  const Restrictions restrictions(instance.matroid());
  const BestChances chances(instance, restrictions);
  for (int id = 0; id <= restrictions.root(); ++id) {
    const Restriction& restriction = restrictions[id];
    RC_ASSERT(restriction.certificate == certificate_of(instance, restriction.example));
    if (restriction.certificate == Certificate::Zero) continue;
    const Instance rest = residual(instance, restriction.example).instance;
    for (int budget = 0; budget <= std::ssize(restriction.untested); ++budget) {
      const Rational best = best_probability_within(rest, Certificate::One, budget);
      RC_ASSERT(chances.best(id, budget) == best);
      if (id < restrictions.root()) continue;
      RC_ASSERT(evaluate(instance, chances.strategy(id, budget)).one_certificate == best);
    }
  }
}

// The proof for all probabilities rests on this.
RC_GTEST_PROP(Opt1, SeesOnlyTheOrderOfTheProbabilities, ()) {
  const Instance instance = any_small_instance();
  for (int budget = 0; budget <= instance.size(); ++budget) {
    RC_ASSERT(opt1(instance, budget) == opt1(evenly_spaced(instance), budget));
  }
}

RC_GTEST_PROP(OrderedPolynomial, IsTheExpectationOfItsPayoff, ()) {
  const int variables = *rc::gen::element(0, 1, 2, 3, 4, 5);
  const auto payoff =
      *rc::gen::container<std::vector<int>>(1U << variables, rc::gen::element(-1, 0, 1));
  std::vector<Rational> probabilities(variables);
  for (Rational& p : probabilities) p = test::any_probability();
  Rational expectation = 0;
  for (std::size_t active = 0; active < payoff.size(); ++active) {
    Rational term = payoff[active];
    for (int at = 0; at < variables; ++at) {
      term *= (active >> at & 1) != 0 ? probabilities[at] : 1 - probabilities[at];
    }
    expectation += term;
  }
  RC_ASSERT(OrderedPolynomial(payoff).at(probabilities) == expectation);
}

TEST(OrderedPolynomial, KnowsTheOrder) {
  const OrderedPolynomial first_minus_second({0, 1, -1, 0});
  EXPECT_EQ(first_minus_second.least_coefficient(), 0);
  EXPECT_FALSE(first_minus_second.is_zero());
  const OrderedPolynomial second_minus_first({0, -1, 1, 0});
  EXPECT_LT(second_minus_first.at(second_minus_first.negative_point().value()), 0);
}

TEST(OrderedPolynomial, LooksForANegativeValueAwayFromTheCentre) {
  // 1 - 10 p/9, scaled: negative only above 9/10.
  EXPECT_GT(OrderedPolynomial({9, -1}).negative_point().value().front(), fraction(9, 10));
}

TEST(OrderedPolynomial, ANegativeCoefficientIsNoCounterexample) {
  // (2p - 1)(2q - 1) + 2(p - q), which is not negative for p >= q.
  const OrderedPolynomial polynomial({1, 1, -3, 1});
  EXPECT_LT(polynomial.least_coefficient(), 0);
  EXPECT_FALSE(polynomial.negative_point());
}

}  // namespace
}  // namespace mbt::paper
