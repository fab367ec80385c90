// Families that a search by size finds only by scaling counts, costs and probabilities together.
#include <gmock/gmock.h>

#include <mbt/optimum.hpp>
#include <mbt/rule.hpp>
#include <thread>

#include "verify/growth.hpp"
#include "verify/runner/hunt/search.hpp"
#include "verify/runner/hunt/two_blocks.hpp"

namespace mbt {
namespace {

using testing::HasSubstr;

/// Finds the set of variables with the best chance, per expected cost, of all being 0 and so making
/// a class fail. Tests the variable of that set with the least cost per chance of a 1, which
/// is optimal for one class.
std::optional<int> most_promising_cut(const Instance& instance, const Assignment& known) {
  std::optional<int> best;
  Rational best_promise = -1;
  for (const PartitionClass& members : instance.classes()) {
    std::vector<int> untested;
    int needed = members.k;
    for (int x = members.first; x < members.end(); ++x) {
      if (known[x] == Value::Unknown) untested.push_back(x);
      if (known[x] == Value::One) --needed;
    }
    if (needed <= 0) continue;
    std::ranges::stable_sort(untested, [&](int x, int y) {
      const Variable& left = instance.variable(x);
      const Variable& right = instance.variable(y);
      return (1 - left.p) * right.cost > (1 - right.p) * left.cost;
    });
    untested.resize(untested.size() - needed + 1);
    Rational all_zero = 1;
    Rational cost = 0;
    for (const int x : untested) {
      cost += all_zero * instance.variable(x).cost;
      all_zero *= 1 - instance.variable(x).p;
    }
    if (all_zero / cost <= best_promise) continue;
    best_promise = all_zero / cost;
    best = *std::ranges::min_element(untested, [&](int x, int y) {
      return instance.variable(x).p * instance.variable(y).cost >
             instance.variable(y).p * instance.variable(x).cost;
    });
  }
  return best;
}

Claim ratio_of_greedy_cuts(const Domain& domain) {
  const auto check = [](const Case& given, const CheckSettings& settings) {
    const Instance& instance = given.instance;
    const Strategy greedy = strategy_from_rule(
        instance, [&](const Assignment& known) { return most_promising_cut(instance, known); },
        {RuleMemory::Residual});
    const Rational best = optimal_cost(instance, settings.solver).cost;
    Outcome outcome;
    outcome.count_case(false);
    if (best > 0) outcome.raise_figure(evaluate(instance, greedy).cost / best);
    return outcome;
  };
  return {.id = "greedy-cuts", .figure = {.name = "ratio"}, .domain = domain, .check = check};
}

std::string growing_family_against_greedy_cuts(const Domain& domain) {
  const Growth growth =
      *search(ratio_of_greedy_cuts(domain), {.climbs = 1, .by_size = true}).growth;
  EXPECT_EQ(growth.trend, Trend::Grows);
  EXPECT_GT(growth.family.value().members.back().value, fraction(5, 2));
  return growth.family->pattern;
}

/// This class almost surely fails, but no two of its variables are likely to.
constexpr const char* kRing = "k = 2m^2 - 1, and 2m^2 of (p = 1 - 1/(2m))";

TEST(TwoBlocks, TheSearchFindsARingBesideBridgesUnaided) {
  const auto refuse_all_but_rings_and_paths = [](const Instance& instance) {
    const auto is_other = [](const PartitionClass& members) {
      return members.k < members.size - 1;
    };
    if (std::ranges::any_of(instance.classes(), is_other)) throw InputError("not this");
    return instance;
  };
  EXPECT_THAT(
      growing_family_against_greedy_cuts(
          {.max_variables = 3, .adjust = refuse_all_but_rings_and_paths}),
      testing::AllOf(HasSubstr(kRing), HasSubstr("k = 2m^2, and 2m^2 of (p = 1 - 1/(2m^2))")));
}

TEST(TwoBlocks, TheSearchFindsARingBesideACostlyCoinUnaided) {
  const auto refuse_two_large_classes = [](const Instance& instance) {
    const auto is_large = [](const PartitionClass& members) { return members.size > 1; };
    if (std::ranges::count_if(instance.classes(), is_large) > 1) throw InputError("not this");
    return instance;
  };
  EXPECT_THAT(growing_family_against_greedy_cuts(
                  {.max_variables = 3, .test_costs = true, .adjust = refuse_two_large_classes}),
              testing::AllOf(HasSubstr(kRing), HasSubstr("k = 1, and 1 of (p = 1/2, cost m^2)")));
}

TEST(TwoBlocks, APatternIsTheSameSystemInEveryShape) {
  const auto classes = runner::two_block_patterns({});
  for (const auto shape : {Domain::Shape::Graphic, Domain::Shape::Laminar}) {
    const auto patterns = runner::two_block_patterns({.shape = shape});
    ASSERT_EQ(patterns.size(), classes.size());
    for (std::size_t at = 0; at < patterns.size(); ++at) {
      const auto member = [](const runner::Pattern& pattern) {
        return runner::scaled(pattern.base, pattern.scaling, 2, 16).value().build();
      };
      const Instance general = member(patterns[at]);
      const Instance partition = member(classes[at]);
      ASSERT_FALSE(general.is_partition());
      ASSERT_EQ(general.size(), partition.size());
      ASSERT_EQ(general.matroid().rank(), partition.matroid().rank());
      // In a graph, "two are needed" becomes "one from each of two bundles".
      const auto is_two_of_many = [](const PartitionClass& each) {
        return each.k == 2 && each.size > 2;
      };
      if (shape == Domain::Shape::Laminar ||
          std::ranges::none_of(partition.classes(), is_two_of_many)) {
        ASSERT_EQ(probability_true(general), probability_true(partition)) << at;
      }
    }
  }
}

TEST(TwoBlocks, KeepToTheDomainAndComeSmallestFirst) {
  int size = 0;
  for (const auto& [base, scaling] :
       runner::two_block_patterns({.shape = Domain::Shape::OneClass})) {
    const Instance member = runner::scaled(base, scaling, 4, 64).value().build();
    EXPECT_EQ(member.classes().size(), 1);
    EXPECT_TRUE(member.has_unit_costs());
    EXPECT_GE(member.size(), std::exchange(size, member.size()));
  }
  EXPECT_EQ(size, 64);
}

TEST(SearchWithClimbs, StopsAnEndlessCheckByItsStepsAndNotByTheClock) {
  const auto run = [](std::chrono::milliseconds pause) {
    bool paused = false;
    const auto check = [&](const Case& given, const CheckSettings&) {
      const int size = given.instance.size();
      if (size > 16) {
        for (;;) check_limits();
      }
      if (size > 2 && !std::exchange(paused, true)) std::this_thread::sleep_for(pause);
      check_limits();
      return Outcome{.cases = 1, .figure = fraction(size, size + 1)};
    };
    const Claim claim{.id = "endless",
                      .figure = {.name = "figure"},
                      .domain = Domain{.max_variables = 2},
                      .check = check};
    const ClaimResult result = search(claim, {.climbs = 1, .by_size = true});
    return std::pair(result.cases, result.tallies.at(kOverLimitTally));
  };
  // A probe that is stopped by the clock has one second.
  EXPECT_EQ(run(std::chrono::milliseconds(0)), run(std::chrono::milliseconds(1100)));
}

}  // namespace
}  // namespace mbt
