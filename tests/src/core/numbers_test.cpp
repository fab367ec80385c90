#include <gtest/gtest.h>

#include <mbt/curve.hpp>
#include <mbt/limits.hpp>

#include "src/core/euler.hpp"
#include "src/core/random.hpp"

namespace mbt {
namespace {

TEST(Rational, DecimalsAreRoundedAtAnyMagnitude) {
  EXPECT_EQ(to_decimal(fraction(51, 25)), "2.04");
  EXPECT_EQ(to_decimal(fraction(-2, 3)), "-0.666667");
  EXPECT_EQ(to_decimal(fraction(1, 1000)), "0.001");
  EXPECT_EQ(to_decimal(1 - fraction(29998, power(10, 12).get_num())), "0.99999997");
  EXPECT_EQ(to_decimal(1 - power(fraction(1, 10), 7)), "0.9999999");
  EXPECT_EQ(to_decimal(1 - power(fraction(1, 10), 500)), "0.99999999999999999999");
  EXPECT_EQ(to_decimal(1200), "1200");
  EXPECT_EQ(to_decimal(fraction(9999999, 1000000)), "10");
  EXPECT_EQ(to_decimal(1234567), "1.23457e+06");
  EXPECT_EQ(to_decimal(3 * power(fraction(1, 10), 500)), "3e-500");
}

TEST(Rational, LongFractionsAreShortenedForDisplay) {
  EXPECT_EQ(to_display(3), "3");
  EXPECT_EQ(to_display(fraction(102, 50)), "51/25 (2.04)");
  EXPECT_EQ(to_display(power(fraction(1, 10), 40)), "1/100000...000000 (1e-40)");
}

TEST(Euler, NarrowsUntilTheComparisonIsDecided) {
  const Rational just_below =
      fraction(Integer("27182818284590452353602874713526624977572"), Integer(power(10, 40)));
  const Rational just_above = just_below + power(fraction(1, 10), 40);
  EXPECT_GT(stand_in_for_e([&](const Rational& e) { return e > just_below; }), just_below);
  EXPECT_LT(stand_in_for_e([&](const Rational& e) { return e > just_above; }), just_above);
  EXPECT_GT(enclose_e(3).high, just_above);
}

TEST(Random, CoinsHaveTheProbabilityAskedFor) {
  Random random(1);
  for (const int thirds : {0, 1, 2, 3}) {
    int heads = 0;
    for (int i = 0; i < 30000; ++i) heads += random.chance(fraction(thirds, 3)) ? 1 : 0;
    EXPECT_NEAR(heads, thirds * 10000, thirds % 3 == 0 ? 0 : 400);
  }
}

TEST(Curve, KeepsTrueCornersUpToTheFirstMaximum) {
  const Curve curve = Curve::upper_hull(
      {{4, 1}, {1, fraction(1, 4)}, {0, 0}, {2, fraction(1, 2)}, {3, fraction(1, 2)}, {9, 1}});
  EXPECT_EQ(curve.corners(), (std::vector<Corner>{{0, 0}, {4, 1}}));
  EXPECT_EQ(curve.at(3), fraction(3, 4));
  EXPECT_EQ(curve.at(100), 1);
  EXPECT_EQ(curve.least_budget(fraction(1, 8)), fraction(1, 2));
  EXPECT_EQ(curve.least_budget(2), std::nullopt);
  EXPECT_THROW(curve.at(-1), InputError);
}

TEST(Curve, BudgetFactorIsTheWorstOverAllBudgets) {
  const Curve best = Curve::upper_hull({{0, 0}, {1, fraction(1, 2)}, {4, 1}});
  const auto factor = budget_factor(Curve::upper_hull({{0, 0}, {6, 1}}), best);
  ASSERT_TRUE(factor);
  EXPECT_EQ(factor->value, 3);
  EXPECT_EQ(factor->tight_at.cost, 1);
  EXPECT_FALSE(budget_factor(Curve::upper_hull({{0, 0}, {1, fraction(3, 4)}}), best));
}

TEST(Limits, AnExpiredScopeEndsWorkOnlyWhileItLives) {
  {
    const LimitScope scope({.time = std::chrono::seconds(0)});
    EXPECT_THROW(check_limits(), LimitError);
  }
  EXPECT_NO_THROW(check_limits());
}

TEST(Limits, WorkThatCannotFitIsRefusedBeforehand) {
  const LimitScope scope({.memory_bytes = std::size_t{4} << 30U});
  EXPECT_NO_THROW(require_memory(1e7, "work", "advice"));
  EXPECT_THROW(require_memory(5e9, "work", "advice"), LimitError);
  const LimitScope tighter({.memory_bytes = 1024});
  EXPECT_THROW(check_limits(), LimitError);
}

}  // namespace
}  // namespace mbt
