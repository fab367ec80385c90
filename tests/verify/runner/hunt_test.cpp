// Climbing in fuzz and search, the search by size, and the families that it finds.
#include <gmock/gmock.h>
#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_arena.h>

#include <mbt/io.hpp>
#include <set>

#include "tests/verify/runner/costed_lists.hpp"
#include "tests/verify/runner/toy_claims.hpp"
#include "verify/generate/generate.hpp"
#include "verify/generate/neighbour.hpp"
#include "verify/growth.hpp"
#include "verify/runner/hunt/fuzz.hpp"
#include "verify/runner/hunt/scaling.hpp"
#include "verify/runner/hunt/search.hpp"
#include "verify/runner/hunt/trend.hpp"

namespace mbt {
namespace {

using runner::Copying;
using runner::Draft;
using runner::Scaling;
using testing::HasSubstr;

/// A figure with no bound.
Claim measuring(Rational (*figure)(const Instance&), Domain domain = {.max_variables = 8}) {
  return {.id = "measured",
          .figure = {.name = "figure"},
          .domain = std::move(domain),
          .check = [figure](const Case& given, const CheckSettings&) {
            Outcome outcome;
            outcome.count_case(false);
            outcome.raise_figure(figure(given.instance));
            return outcome;
          }};
}

Rational saturating(const Instance& instance) {
  return 4 - fraction(4, instance.size() * instance.size());
}

Rational rank_of(const Instance& instance) { return instance.matroid().rank(); }

TEST(Fuzzing, ClimbsToRefuteBothRoundRobinsFromEverySeed) {
  for (const auto lists : {test::inside_out_and_cheapest, test::ratios_and_cheapest}) {
    const Claim claim = test::balanced_lists_need_six(lists, 7);
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
      EXPECT_EQ(fuzz(claim, {.seed = seed}).result.verdict, Verdict::Refuted) << seed;
    }
  }
}

TEST(Fuzzing, ItsRunsRepeatItsClimbsOnAnyNumberOfThreads) {
  const Claim claim = test::expected_ones_at_most("toy", 12);
  std::set<std::string> results;
  for (const int threads : {1, 5}) {
    const tbb::global_control control(tbb::global_control::max_allowed_parallelism, threads);
    tbb::task_arena(threads).execute([&] {
      const ClaimResult fuzzed = fuzz(claim, {.runs = 4321}).result;
      const ClaimResult sized = search(claim, {.climbs = 2, .by_size = true, .max_variables = 5});
      EXPECT_EQ(fuzzed.cases, 4321);
      results.insert(std::to_string(fuzzed.tallies.at("odd")) + sized.scope +
                     instance_to_json(sized.worst->witness.instance));
    });
  }
  EXPECT_EQ(results.size(), 1);
}

TEST(Search, NeedsNoBound) {
  const ClaimResult result = search(measuring(rank_of), {.climbs = 2});
  EXPECT_EQ(result.verdict, Verdict::Holds);
  EXPECT_EQ(result.worst->value, 8);
  EXPECT_THAT(result.scope, HasSubstr("no case was binding"));
}

TEST(Search, KeepsGoingPastAViolationIfAsked) {
  const ClaimResult result =
      search(test::expected_ones_at_most("toy", 2), {.climbs = 2, .keep_going = true});
  EXPECT_EQ(result.worst->value, 12);
  EXPECT_EQ(result.counterexample.value().witness.instance.size(), 3);
}

TEST(Search, StartsAtTheGivenInstance) {
  const Claim needle = measuring([](const Instance& instance) -> Rational {
    return std::ranges::count(instance.variables(), fraction(12, 347), &Variable::p);
  });
  const Instance start = Instance::k_of_n(1, {fraction(12, 347)});
  EXPECT_EQ(search(needle, {.climbs = 1}).worst->value, 0);
  EXPECT_EQ(search(needle, {.climbs = 1, .from = start}).worst->value, 8);

  const Claim picky = measuring([](const Instance&) -> Rational { throw InputError("not mine"); });
  EXPECT_THROW(search(picky, {.climbs = 1, .from = start}), InputError);
}

TEST(SearchBySize, FindsTheLinearFamilyOfTheFirstRoundRobinUnaided) {
  const Claim claim = test::balanced_lists_need_six(test::inside_out_and_cheapest, 5);
  const ClaimResult result = search(claim, {.climbs = 2, .by_size = true});
  EXPECT_EQ(result.verdict, Verdict::Refuted);
  const Growth& growth = *result.growth;
  EXPECT_EQ(growth.trend, Trend::Grows);
  EXPECT_THAT(growth.evidence, HasSubstr("not a proof"));
  const ScaledFamily::Member& last = growth.family.value().members.back();
  EXPECT_GE(2 * last.value, last.instance.size());
  EXPECT_GE(last.value, 30);
  int before = 0;
  for (const auto& [value, witness] : growth.by_size) {
    EXPECT_GT(witness.instance.size(), std::exchange(before, witness.instance.size()));
    EXPECT_EQ(claim.check(witness, {.constant = 6}).figure, value);
  }
}

TEST(SearchBySize, ABoundedFigureLevelsOffThoughItRisesAtEverySize) {
  const Growth growth = *search(measuring(saturating), {.climbs = 1, .by_size = true}).growth;
  EXPECT_EQ(growth.trend, Trend::LevelsOff);
  EXPECT_FALSE(growth.family);
  for (int size = 1; size <= 8; ++size) {
    EXPECT_EQ(growth.by_size.at(size - 1).value, 4 - fraction(4, size * size));
  }
}

TEST(SearchBySize, AFlatFamilyDoesNotSettleWhatTheClimbsLeaveOpen) {
  const Claim slow = measuring(
      [](const Instance& instance) { return fraction(4 * instance.size(), instance.size() + 3); });
  const Growth growth = *search(slow, {.climbs = 1, .by_size = true}).growth;
  EXPECT_GT(growth.by_size.back().witness.instance.size(), 30);
  EXPECT_EQ(growth.trend, Trend::Unclear);
}

TEST(SearchBySize, AFigureBeyondTheDoublesDoesNotLevelOff) {
  Claim huge = measuring([](const Instance& given) { return power(10, 400 * given.size()); });
  Claim tiny =
      measuring([](const Instance& given) { return power(fraction(1, 10), 400 * given.size()); });
  tiny.figure.worse = Figure::Worse::Lower;
  for (const Claim& claim : {std::move(huge), std::move(tiny)}) {
    EXPECT_EQ(search(claim, {.climbs = 1, .by_size = true}).growth->trend, Trend::Unclear);
  }
}

TEST(SearchBySize, ScalesGraphsAndLaminarMatroids) {
  for (const auto shape : {Domain::Shape::Graphic, Domain::Shape::Laminar}) {
    const Claim claim = measuring(rank_of, {.shape = shape, .max_variables = 4});
    const Growth growth = *search(claim, {.climbs = 1, .by_size = true}).growth;
    EXPECT_EQ(growth.trend, Trend::Grows);
    EXPECT_FALSE(growth.family.value().members.back().instance.is_partition());
  }
}

TEST(SearchBySize, ListsTheMembersOfAClaimsOwnFamily) {
  Claim claim = measuring(rank_of);
  claim.domain.reset();
  claim.family =
      Family{1, 16, [](int m) { return Case{Instance::k_of_n(m, std::vector<Rational>(m, 1))}; }};
  const Growth growth = *search(claim, {.by_size = true}).growth;
  EXPECT_EQ(growth.by_size.size(), 16);
  EXPECT_EQ(growth.trend, Trend::Grows);
}

TEST(Trend, TellsALogarithmFromALimitInBothDirections) {
  const auto grows = [](Figure::Worse worse, const std::vector<Rational>& values) {
    ScaledFamily family;
    for (const Rational& value : values) family.members.push_back({0, value, {}});
    return runner::keeps_growing({.worse = worse}, family);
  };
  EXPECT_TRUE(grows(Figure::Worse::Higher, {1, 2, 3, 4, 5}));
  EXPECT_FALSE(grows(Figure::Worse::Higher, {1, 9, 13, 15, 16}));
  EXPECT_FALSE(grows(Figure::Worse::Higher, {1, 2, 4}));
  EXPECT_TRUE(grows(Figure::Worse::Lower, {8, 4, 2, 1}));
  EXPECT_FALSE(grows(Figure::Worse::Lower, {16, 12, 10, 9, fraction(17, 2)}));
}

TEST(Scaling, ThePatternSaysWhatTheMembersAre) {
  const Draft base =
      Draft::of(Instance::partition({{3, {{1, 2}, {fraction(1, 10), 2}, {fraction(1, 2), 2}}}}));
  Scaling scaling = Scaling::none(base);
  scaling.at({0, 0}).copying = Copying::RaiseRank;
  scaling.at({0, 1}).rarity_power = 2;
  scaling.at({0, 2}).cost_power = 1;
  EXPECT_EQ(runner::pattern_text(base, scaling),
            "k = m + 2, and m of (p = 1, cost 2), 1 of (p = 1/(10m^2), cost 2), 1 of (p = 1/2, "
            "cost 2m)");
  const Instance third = Instance::partition(
      {{5, {{1, 2}, {1, 2}, {1, 2}, {fraction(1, 90), 2}, {fraction(1, 2), 6}}}});
  EXPECT_EQ(instance_to_json(runner::scaled(base, scaling, 3, 5).value().build()),
            instance_to_json(third));
  EXPECT_FALSE(runner::scaled(base, scaling, 4, 5));
}

TEST(Scaling, ALadderGainsARungWhenMDoubles) {
  const Draft base = Draft::of(Instance::partition({{1, {{0, 3}, {1, 1}}}}));
  Scaling scaling = Scaling::none(base);
  scaling.at({0, 0}) = {.copying = Copying::RaiseRank, .ladder = true};
  EXPECT_EQ(runner::pattern_text(base, scaling),
            "k = 1 + 1 log2(m), and 1 of (p = 0, cost 3) and as many at 2, 4, ..., m times that "
            "cost, 1 of (p = 1)");
  EXPECT_EQ(instance_to_json(runner::scaled(base, scaling, 4, 9).value().build()),
            instance_to_json(Instance::partition({{3, {{0, 3}, {0, 6}, {0, 12}, {1, 1}}}})));
}

TEST(Neighbours, KeepTheShapeAndTheSizesOfTheDomain) {
  for (const auto shape :
       {Domain::Shape::Graphic, Domain::Shape::Laminar, Domain::Shape::AnyMatroid}) {
    const Domain domain{.shape = shape, .max_variables = 7};
    std::set<std::vector<std::uint8_t>> matroids;
    Random random(1);
    for (std::uint64_t index = 0; index < 20; ++index) {
      Instance here = draw_instance(domain, 1, index);
      for (int step = 0; step < 20; ++step) {
        here = runner::random_neighbour(here, domain, runner::Sizing::UpToMost, random).value();
        const Matroid::Form& form = here.matroid().form();
        ASSERT_LE(here.size(), 7);
        ASSERT_TRUE(here.has_unit_costs());
        ASSERT_TRUE(shape != Domain::Shape::Graphic ||
                    std::holds_alternative<Matroid::Graphic>(form));
        ASSERT_TRUE(shape != Domain::Shape::Laminar ||
                    std::holds_alternative<Matroid::Laminar>(form));
        matroids.insert(here.matroid().rank_table());
      }
    }
    EXPECT_GT(matroids.size(), 60);
  }
}

TEST(Neighbours, RemovingACopyGivesTheMatroidBack) {
  for (const auto shape : {Domain::Shape::Laminar, Domain::Shape::AnyMatroid}) {
    for (std::uint64_t index = 0; index < 100; ++index) {
      const Instance drawn = draw_instance({.shape = shape, .max_variables = 6}, 1, index);
      if (drawn.is_partition()) continue;
      const Matroid& matroid = drawn.matroid();
      const auto at = static_cast<int>(index % matroid.size());
      EXPECT_EQ(runner::with_copy(matroid, at, Copying::KeepRank)->minor({}, {at + 1}).rank_table(),
                matroid.rank_table());
      EXPECT_EQ(
          runner::with_copy(matroid, at, Copying::RaiseRank)->minor({at + 1}, {}).rank_table(),
          matroid.rank_table());
    }
  }
}

}  // namespace
}  // namespace mbt
