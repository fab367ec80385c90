// The claims about least-price, and how near their built instances come to the bounds.
#include <gtest/gtest.h>

#include "tests/verify/expect_verdict.hpp"

namespace mbt {
namespace {

Rational worst_figure_of(std::string_view id) {
  return expect_verdict(id, Verdict::Holds).worst.value().value;
}

TEST(AnyCosts, TheRatioNineIsNearlyAttained) {
  // Forty certain ones are tested before the variable with p = c = 1/9, which OPT tests first.
  EXPECT_EQ(worst_figure_of("least-price-ratio"), fraction(361, 41));
}

TEST(AnyCosts, TheGreedyStepsCanUseTheWholePotential) {
  EXPECT_EQ(worst_figure_of("least-price-greedy"), 1);
}

TEST(AnyCosts, TheAttemptsArePaidForByTheInputsWithValueZero) {
  EXPECT_GE(worst_figure_of("least-price-attempts"), fraction(9, 10));
}

TEST(AnyCosts, TheListsCanLoseNearlyTheFactorTwo) {
  EXPECT_EQ(worst_figure_of("attempts-lists"), 2 - fraction(1, 1024));
}

TEST(AnyCosts, BlocksCanLoseAUnitForEachList) { EXPECT_GE(worst_figure_of("attempts-blocks"), 1); }

TEST(AnyCosts, MergingCanLoseMostOfItsFactor) {
  EXPECT_GT(worst_figure_of("attempts-merged"), fraction(9, 10));
}

}  // namespace
}  // namespace mbt
