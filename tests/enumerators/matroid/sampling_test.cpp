// The bounds that hold with a stated confidence, against optima that are known.
#include "enumerators/matroid/sampling.hpp"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>
#include <tbb/task_arena.h>

#include <mbt/optimum.hpp>

#include "enumerators/common/rounding.hpp"
#include "enumerators/matroid/rule.hpp"
#include "src/core/assignment.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/networks.hpp"

namespace mbt::general {
namespace {

Instance any_small_network() {
  const int vertices = *rc::gen::element(2, 4, 5, 6, 7);
  const auto any_vertex = rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, vertices));
  std::vector<Matroid::Edge> edges(8);
  std::vector<Variable> variables;
  for (Matroid::Edge& edge : edges) {
    edge = {*any_vertex, *any_vertex};
    variables.push_back({test::any_probability(), *rc::gen::element(1, 2, 7, 20)});
  }
  const Instance instance = Instance::general(Matroid::graphic(edges), variables);
  RC_PRE(instance.matroid().rank() > 0);
  return instance;
}

/// The sum of value(input) times the chance of the input.
template <typename Function>
double mean_over_inputs(const System& system, const Function& value) {
  double mean = 0;
  for (unsigned mask = 0; mask < 1U << system.size(); ++mask) {
    Assignment input;
    double chance = 1;
    for (int member = 0; member < system.size(); ++member) {
      const bool active = ((mask >> member) & 1U) != 0;
      input.push_back(active ? Value::One : Value::Zero);
      chance *= active ? system.element(member).p : system.element(member).q;
    }
    if (chance > 0) mean += chance * value(input);
  }
  return mean;
}

/// The surcharge on `first` if it is tested before `second`, from the definition in
/// parallel_failures.hpp. It is 0 unless the two run in parallel between two of three components.
double plain_surcharge(const System& system, const Assignment& input, int first, int second) {
  const Matroid& matroid = system.instance().matroid();
  ElementSet active = with_value(input, Value::One);
  const auto spans_first = [&](ElementSet elements) {
    const int rank = matroid.rank(elements);
    elements.push_back(first);
    return matroid.rank(elements) == rank;
  };
  if (matroid.rank(active) + 2 > matroid.rank() || spans_first(active)) return 0;
  active.push_back(second);
  if (!spans_first(active)) return 0;
  ElementSet partners;
  for (const int partner : active) {
    ElementSet rest = active;
    std::erase(rest, partner);
    if (!spans_first(rest)) partners.push_back(partner);
  }
  const auto weight = [&](int edge) { return system.element(edge).cost / system.element(edge).q; };
  double low = 0;
  double high = 1e9;
  for (int step = 0; step < 80; ++step) {
    const double level = (low + high) / 2;
    double used = 0;
    for (const int partner : partners) {
      if (level <= weight(partner)) continue;
      used += (level - weight(partner)) * system.element(partner).q / system.element(partner).p;
    }
    (used > weight(first) ? high : low) = level;
  }
  return std::max(0.0, low - weight(second));
}

/// The plain twin of Relaxation::charge(), from its definition. It does not average over bridges.
double plain_charge(const System& system, const Assignment& input) {
  const Instance& instance = system.instance();
  if (certificate_of(instance, input) == Certificate::One) {
    ElementSet found;
    double cost = 0;
    for (const int member : system.order()) {
      found.push_back(member);
      const bool is_new = instance.matroid().is_independent(found);
      if (is_new) cost += system.element(member).cost;
      if (!is_new || input[member] == Value::Zero) found.pop_back();
    }
    return cost;
  }
  std::vector<double> charges;
  for (int member = 0; member < system.size(); ++member) {
    Assignment repaired = input;
    repaired[member] = Value::One;
    const bool decides = certificate_of(instance, repaired) == Certificate::One;
    charges.push_back(system.element(member).cost / (decides ? 1 : system.element(member).q));
  }
  const ElementSet failed = with_value(input, Value::Zero);
  for (const int first : failed) {
    for (const int second : failed) {
      if (second >= first) break;
      charges[first] += std::min(plain_surcharge(system, input, first, second),
                                 plain_surcharge(system, input, second, first));
    }
  }
  double least = tuned::kInfinity;
  for (unsigned mask = 0; mask < 1U << failed.size(); ++mask) {
    Assignment known = nothing_known(instance);
    double total = 0;
    for (std::size_t place = 0; place < failed.size(); ++place) {
      if (((mask >> place) & 1U) == 0) continue;
      known[failed[place]] = Value::Zero;
      total += charges[failed[place]];
    }
    if (certificate_of(instance, known) == Certificate::Zero) least = std::min(least, total);
  }
  return least;
}

double mean_charge(const System& system) {
  Relaxation relaxation(system);
  return mean_over_inputs(system, [&](const Assignment& x) { return relaxation.charge(x); });
}

double optimum_in_units(const System& system) {
  return Rational(optimal_cost(system.instance()).cost / system.unit_cost()).get_d();
}

Instance fano_and_a_bridge() {
  std::vector<std::vector<std::int64_t>> columns{{0, 0, 0, 1}};
  for (int bits = 1; bits < 8; ++bits) columns.push_back({bits & 1, bits / 2 & 1, bits / 4, 0});
  return test::reliable(Matroid::linear(2, columns), 3);
}

RC_GTEST_PROP(Relaxation, HasTheMeanOfItsPlainTwinAndStaysBelowTheOptimum, ()) {
  const System system(any_small_network());
  const double plain =
      mean_over_inputs(system, [&](const Assignment& x) { return plain_charge(system, x); });
  RC_ASSERT(std::abs(mean_charge(system) - plain) < 1e-9);
  RC_ASSERT(plain < optimum_in_units(system) + 1e-9);
}

TEST(Relaxation, IsCloseOnFragileNetworks) {
  for (const Matroid& network : {test::grid(2, 5), test::grid(3, 3)}) {
    std::vector<Variable> variables = test::reliable(network, 1).variables();
    for (Variable& each : variables) each.p -= fraction(1, 5);
    const System system(Instance::general(network, variables));
    EXPECT_LE(mean_charge(system), optimum_in_units(system));
    EXPECT_GT(mean_charge(system), 0.97 * optimum_in_units(system));
  }
}

TEST(Relaxation, IsExactOnARingAndCloseOnAMatrix) {
  const System ring(test::reliable(test::ring(7), 1));
  EXPECT_NEAR(mean_charge(ring), optimum_in_units(ring), 1e-9);
  const System matrix(fano_and_a_bridge());
  EXPECT_LE(mean_charge(matrix), optimum_in_units(matrix));
  EXPECT_GT(mean_charge(matrix), 0.95 * optimum_in_units(matrix));
}

RC_GTEST_PROP(RuleRuns, HaveTheCostOfTheRuleAsTheirMean, ()) {
  const auto system = std::make_shared<const System>(any_small_network());
  const Instance& instance = system->instance();
  const Rational cost = evaluate(instance, graph_of_policy(instance, policy_of_rule(system))).cost;
  constexpr int kRuns = 20000;
  RuleRuns runs(*system);
  Random random(1);
  double mean = 0;
  double excess = 0;
  for (int run = 0; run < kRuns; ++run) {
    const double highest = runs.highest_cost();
    const double one = runs.run(random, tuned::kInfinity).value();
    excess = std::max(excess, one - highest);
    mean += one / kRuns;
  }
  RC_ASSERT(excess < 1e-12);
  // By Hoeffding's inequality, this margin fails with probability under 10^-6.
  RC_ASSERT(std::abs(mean - Rational(cost / system->unit_cost()).get_d()) <
            0.02 * runs.highest_cost());
}

// Once an edge of a ring has failed, the others are bridges, and each halves the weight of the run.
// The dearest come last, so most of the cost is paid by light runs that have survived the coin.
TEST(RuleRuns, KeepTheirMeanWhenLightRunsAreEndedOnACoin) {
  std::vector<Variable> variables(8);
  for (int edge = 0; edge < 8; ++edge) variables[edge] = {fraction(1, 2), power(4, edge)};
  const Instance ring = Instance::general(test::ring(8), variables);
  const auto system = std::make_shared<const System>(ring);
  const Rational cost = evaluate(ring, graph_of_policy(ring, policy_of_rule(system))).cost;
  constexpr int kRuns = 100'000;
  RuleRuns runs(*system);
  Random random(1);
  double mean = 0;
  for (int run = 0; run < kRuns; ++run) mean += runs.run(random, tuned::kInfinity).value() / kRuns;
  EXPECT_NEAR(mean / Rational(cost / system->unit_cost()).get_d(), 1, 0.03);
}

TEST(RuleRuns, EndForGoodOnceOneIsGivenUp) {
  const System system(test::reliable(test::grid(3, 3), 1));
  RuleRuns runs(system);
  Random random(1);
  EXPECT_FALSE(runs.run(random, 0));
  EXPECT_FALSE(runs.run(random, tuned::kInfinity));
}

// On a ring both sides sample the optimum itself, so nothing but the margin makes them cover it.
TEST(SampledBounds, CoverTheOptimumAsOftenAsTheySay) {
  constexpr int kSeeds = 100;
  for (const Instance& instance : {test::reliable(test::ring(8), 2),
                                   test::reliable(test::grid(2, 4), 1), fano_and_a_bridge()}) {
    const Rational optimum = optimal_cost(instance).cost;
    int misses = 0;
    for (int seed = 0; seed < kSeeds; ++seed) {
      SampledBounds sampled(instance, seed, 0.1);
      for (const double work : {2e4, 4e4}) sampled.sample_until(work);
      const ConfidentBounds found = sampled.bounds();
      misses += found.lower > optimum || found.upper < optimum ? 1 : 0;
      ASSERT_LT(found.upper, found.lower * fraction(13, 10));
    }
    EXPECT_LE(misses, kSeeds / 10);
  }
}

TEST(SampledBounds, DependOnTheSeedAndNotOnTheThreads) {
  const Instance instance = test::reliable(test::grid(4, 4), 1);
  const auto found = [&](std::uint64_t seed, int threads) {
    SampledBounds sampled(instance, seed, 1e-9);
    tbb::task_arena(threads).execute([&] { sampled.sample_until(2e5); });
    return sampled.bounds();
  };
  EXPECT_EQ(found(1, 1), found(1, 2));
  EXPECT_NE(found(1, 1).lower, found(2, 1).lower);
  EXPECT_NE(found(1, 1).upper, found(2, 1).upper);
}

TEST(SampledBounds, WorkWithCostsBeyondTheRangeOfADouble) {
  const Instance plain = test::reliable(test::grid(3, 3), 1);
  for (const Rational& factor : {power(10, 400), power(Rational(1, 10), 400)}) {
    std::vector<Variable> variables = plain.variables();
    for (Variable& each : variables) each.cost *= factor;
    SampledBounds sampled(Instance::general(plain.matroid(), variables), 1, 1e-9);
    sampled.sample_until(2e5);
    const Rational optimum = optimal_cost(plain).cost * factor;
    EXPECT_LT(sampled.bounds().lower, optimum);
    EXPECT_GT(sampled.bounds().upper, optimum);
    EXPECT_LT(sampled.bounds().upper, sampled.bounds().lower * fraction(11, 10));
  }
}

TEST(SampledBounds, EstimatesAreNearWhatTheyEstimate) {
  const Instance ring = test::reliable(test::ring(9), 1);
  const double optimum = optimal_cost(ring).cost.get_d();
  const Policy rule = policy_of_rule(std::make_shared<System>(ring));
  const CostEstimates found = SampledBounds(ring, 1, 1e-9).estimates(rule, 1.5e6).value();
  EXPECT_NEAR(found.policy_cost.mean, optimum, 2 * found.policy_cost.margin);
  EXPECT_NEAR(found.lower.mean, optimum, 2 * found.lower.margin);
  EXPECT_LT(found.lower.margin, optimum / 20);
}

}  // namespace
}  // namespace mbt::general
