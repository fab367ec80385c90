// The verdicts of the claims that are checked on trees, and what their findings rest on.
#include <gmock/gmock.h>

#include <mbt/algorithms.hpp>
#include <set>

#include "tests/verify/expect_verdict.hpp"
#include "verify/claims/lemma7_surgery/case_pictures.hpp"
#include "verify/claims/lemma7_surgery/rc_pruning.hpp"

namespace mbt::paper {
namespace {

using testing::HasSubstr;

Outcome check(std::string_view id, const Case& given) {
  return find_claim(paper_claims(), id).check(given, {});
}

Instance tenths(int k, const std::vector<int>& numerators) {
  std::vector<Rational> probabilities;
  probabilities.reserve(numerators.size());
  for (const int numerator : numerators) probabilities.push_back(fraction(numerator, 10));
  return Instance::k_of_n(k, probabilities);
}

std::optional<Departure::Kind> departure(const Instance& instance, const Strategy& candidate) {
  const auto found = find_departure(instance, candidate, inside_out(instance));
  return found ? std::optional(found->kind) : std::nullopt;
}

TEST(Surgery, HoldsWithAllCasesHitAndNearlyAllOfItsConstantUsed) {
  const ClaimResult result = expect_verdict("surgery", Verdict::Holds);
  EXPECT_EQ(result.tallies.size(), 14U);
  ASSERT_TRUE(result.worst);
  EXPECT_EQ(result.worst->value, 1 - power(fraction(1, 2), 16));
}

TEST(Surgery, AddsWhatCaseOnePointSixCostsByHand) {
  // An AND; test x1 and stop. Then x2 comes first, and x1 follows a one with alpha = 3/4.
  Strategy given;
  given.add_test(0, Strategy::kStop, Strategy::kStop);
  const Outcome outcome = check("surgery", {tenths(3, {2, 5, 1}), {{"leader", 1}}, given});
  EXPECT_EQ(outcome.tallies, (std::map<std::string, std::uint64_t>{{"case 1.6", 1}}));
  EXPECT_EQ(outcome.figure, fraction(1, 2) + fraction(3, 8) * fraction(4, 5) - fraction(4, 5));
  EXPECT_FALSE(outcome.violation);
}

TEST(Surgery, RefusesWhatItIsNotAbout) {
  const Instance instance = tenths(2, {2, 5, 7});
  const Instance two_classes = Instance::partition({{1, {{fraction(1, 2)}}}, {1, {{1}}}});
  const Strategy sorted = inside_out(instance);
  Strategy with_coin = pseudo_inside_out(instance, 0);
  with_coin.add_coin(fraction(1, 2), Strategy::kStop, with_coin.root());
  EXPECT_THROW(check("surgery", {two_classes}), InputError);
  EXPECT_THROW(check("surgery", {instance, {{"leader", 4}}}), InputError);
  EXPECT_THROW(check("surgery", {instance, {}, sorted}), InputError);
  EXPECT_THROW(check("surgery", {instance, {{"leader", 1}}, sorted}), InputError);
  EXPECT_THROW(check("surgery", {instance, {{"leader", 1}}, with_coin}), InputError);
}

TEST(Surgery, PicturesShowEachCaseEndingInAPruningOfInsideOut) {
  std::set<std::string> titles;
  for (const Exhibit& exhibit : case_pictures()) {
    SCOPED_TRACE(exhibit.title);
    titles.insert(exhibit.title);
    const auto& [instance, strategies] = std::get<StrategyPictures>(exhibit.content);
    EXPECT_EQ(departure(instance, strategies.at(0).strategy), Departure::Kind::WrongVariable);
    EXPECT_EQ(departure(instance, strategies.at(1).strategy), std::nullopt);
    EXPECT_GT(evaluate(instance, strategies.at(1).strategy).cost, 0);
  }
  EXPECT_EQ(titles.size(), 14U);
}

TEST(SurgeryAsPrinted, CaseOnePointTwoGoesOnAfterACertificate) {
  const ClaimResult result = expect_verdict("surgery-as-printed", Verdict::Refuted);
  ASSERT_TRUE(result.counterexample);
  EXPECT_EQ(result.counterexample->witness.instance.size(), 2);
  EXPECT_THAT(result.counterexample->violation.inequality.name, HasSubstr("after a certificate"));
  EXPECT_FALSE(check("surgery", result.counterexample->witness).violation);
}

TEST(SurgeryAsPrinted, CaseOnePointSixIsOutOfOrder) {
  const ClaimResult result = expect_verdict("surgery-second-round", Verdict::Refuted);
  ASSERT_TRUE(result.counterexample);
  EXPECT_EQ(result.counterexample->witness.instance.size(), 3);
  EXPECT_THAT(result.counterexample->violation.inequality.name, HasSubstr("out of order"));
  const Outcome repaired = check("surgery", result.counterexample->witness);
  EXPECT_FALSE(repaired.violation);
  EXPECT_TRUE(repaired.tallies.contains("case 1.6"));
}

// The finding's text says both of these things.
TEST(SurgeryAsPrinted, TheSmallestWitnessOfCaseOnePointSixHasATieThatTheFaultDoesNotNeed) {
  const Instance smallest =
      expect_verdict("surgery-second-round", Verdict::Refuted).counterexample->witness.instance;
  EXPECT_EQ(smallest.variable(0).p, smallest.variable(1).p);
  const Outcome distinct =
      check("surgery-second-round",
            {Instance::k_of_n(3, {fraction(2, 5), fraction(1, 3), fraction(1, 4)})});
  ASSERT_TRUE(distinct.violation);
  EXPECT_EQ(distinct.violation->context, "x_i is x3; after x1 = 1 it can test x3 where x2 is due");
}

TEST(SixB, TheConstructionHoldsAndNeedsItsConstant) {
  EXPECT_GE(expect_verdict("six-b-construction", Verdict::Holds).worst.value().value,
            4 - power(fraction(1, 2), 15));
  const ClaimResult smaller = check_case(find_claim(paper_claims(), "six-b-construction"),
                                         {tenths(1, {2, 5})}, {.constant = fraction(59, 10)});
  ASSERT_TRUE(smaller.counterexample);
  EXPECT_EQ(smaller.counterexample->violation.inequality.name, "equation (19)");
}

TEST(SixB, TheBaseCaseFailsOnlyWhereTheFunctionIsConstant) {
  const ClaimResult result = expect_verdict("six-b-base-case", Verdict::Refuted);
  ASSERT_TRUE(result.counterexample);
  EXPECT_EQ(result.counterexample->witness.instance.classes().front().k, 0);
  EXPECT_FALSE(check("six-b-construction", result.counterexample->witness).violation);
  EXPECT_FALSE(check("six-b-base-case", {tenths(1, {3})}).violation);
}

TEST(SectionSix, TheOtherClaimsHoldAndAreTight) {
  EXPECT_EQ(expect_verdict("amortized-cost", Verdict::Holds).worst.value().value, 2);
  EXPECT_EQ(expect_verdict("round-shift", Verdict::Holds).worst.value().value, 1);
  EXPECT_EQ(expect_verdict("io-termination", Verdict::Holds).worst.value().value, 1);
  expect_verdict("surgery-seven-cases", Verdict::Holds);
}

// InsideOut on this has the rounds {x1, x3} and {x2}, and one active variable ends it.
class RcPruning : public testing::Test {
 protected:
  /// The first round, with `then` after two zeros and `otherwise` after anything else.
  void add_first_round(NodeId then, NodeId otherwise = Strategy::kStop) {
    const NodeId on_zero = candidate.add_test(2, then, otherwise);
    candidate.add_test(0, on_zero, candidate.add_test(2, otherwise, otherwise));
  }
  NodeId add_last_test(int variable) {
    return candidate.add_test(variable, Strategy::kStop, Strategy::kStop);
  }

  const Instance instance = tenths(1, {5, 2, 10});
  Strategy candidate;
};

TEST_F(RcPruning, AcceptsStopsBetweenRoundsWithOrWithoutCoins) {
  EXPECT_EQ(departure(instance, candidate), std::nullopt);
  EXPECT_EQ(departure(instance, inside_out(instance)), std::nullopt);
  add_first_round(candidate.add_coin(fraction(1, 3), Strategy::kStop, add_last_test(1)));
  EXPECT_EQ(departure(instance, candidate), std::nullopt);
}

TEST_F(RcPruning, RejectsAStopInsideARoundEvenByACoin) {
  const NodeId second = add_last_test(2);
  candidate.add_test(0, second, candidate.add_coin(fraction(1, 100), second, Strategy::kStop));
  EXPECT_EQ(departure(instance, candidate), Departure::Kind::StopsInsideRound);
}

TEST_F(RcPruning, RejectsATestAfterACertificate) {
  add_first_round(Strategy::kStop, add_last_test(1));
  EXPECT_EQ(departure(instance, candidate), Departure::Kind::GoesOnAfterEnd);
  EXPECT_EQ(find_departure(instance, candidate, inside_out(instance)).value().description,
            "after x1 = 0, x3 = 1 it can test x2 although f is known");
}

TEST_F(RcPruning, RejectsAnotherOrder) {
  EXPECT_EQ(departure(instance, pseudo_inside_out(instance, 1)), Departure::Kind::WrongVariable);
}

TEST_F(RcPruning, RejectsALookAtTheNextRoundBeforeDecidingOnIt) {
  // Rounds {x1, x3} and {x2, x4}: to run the second only if x4 = 0, one has to test x4 early.
  const Instance longer = tenths(1, {5, 2, 7, 9});
  add_first_round(candidate.add_test(3, add_last_test(1), Strategy::kStop));
  EXPECT_EQ(departure(longer, candidate), Departure::Kind::WrongVariable);
}

}  // namespace
}  // namespace mbt::paper
