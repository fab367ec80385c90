#include "reports/instance/bounds_report.hpp"

#include <gmock/gmock.h>

namespace mbt {
namespace {

CostBounds bounds_in(const Rational& unit) {
  CostBounds bounds{3 * unit, 6 * unit, {}};
  bounds.confident = {fraction(14, 3) * unit, fraction(16, 3) * unit, 1e-9, 5000, 7};
  return bounds;
}

TEST(ConfidentBounds, AreRoundedOutwardAndNeverCalledProved) {
  EXPECT_EQ(confident_text(bounds_in(1)),
            "4.66666 to 5.33334, a gap of 14.3% (from 5000 runs with seed 7; wrong with "
            "probability at most 1e-09)");
  EXPECT_THAT(confident_text(bounds_in(power(10, 400))).value(),
              testing::ContainsRegex("^4.66666e.?400 to 5.33334e.?400, a gap of 14.3%"));
}

TEST(ConfidentBounds, AreLeftOutOfTheTextIfTheyAddNothing) {
  CostBounds bounds = bounds_in(1);
  bounds.confident->lower = bounds.lower;
  EXPECT_TRUE(confident_text(bounds));
  bounds.confident->upper = bounds.upper;
  EXPECT_FALSE(confident_text(bounds));
}

TEST(ConfidentBounds, StandBesideTheProvedOnesInJson) {
  const Json confident = Json::object({{"lower_bound", "14/3"},
                                       {"upper_bound", "16/3"},
                                       {"failure_probability", Json::Number{"1e-09"}},
                                       {"runs", 5000},
                                       {"seed", 7}});
  const Json expected = Json::object(
      {{"exact", false}, {"lower_bound", "3"}, {"upper_bound", "6"}, {"confident", confident}});
  EXPECT_EQ(bounds_json(bounds_in(1)).dump(), expected.dump());
}

}  // namespace
}  // namespace mbt
