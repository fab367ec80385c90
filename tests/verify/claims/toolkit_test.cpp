// The claims that hold the toolkit to itself.
#include <gtest/gtest.h>

#include "tests/verify/expect_verdict.hpp"

namespace mbt {
namespace {

TEST(Toolkit, TheAnalysisOfAlgIsThatOfTheListing) {
  EXPECT_EQ(expect_verdict("alg-analysis", Verdict::Holds).worst.value().value, 0);
}

TEST(Toolkit, WalksFollowTheirGraphs) {
  EXPECT_EQ(expect_verdict("strategy-walks", Verdict::Holds).worst.value().value, 0);
}

TEST(Toolkit, TheRuleForOneClassIsOptimalWithCosts) {
  EXPECT_EQ(expect_verdict("k-of-n-with-costs", Verdict::Holds).worst.value().value, 1);
}

TEST(Toolkit, PruningBeyondLemma2FollowsTheListings) {
  EXPECT_EQ(expect_verdict("pruning-variants", Verdict::Holds).worst.value().value, 0);
}

TEST(Toolkit, CloseCallsAreExact) {
  EXPECT_EQ(expect_verdict("close-calls", Verdict::Holds).worst.value().value, 0);
}

}  // namespace
}  // namespace mbt
