#include "verify/claims/any_costs/instances.hpp"

#include <fmt/format.h>

#include "verify/claims/common/instances.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

struct EqualTests {
  int count;
  Rational p;
  Rational cost;
};

ClassSpec class_of_tests(int k, const std::vector<EqualTests>& groups) {
  ClassSpec spec{k, {}};
  for (const auto& [count, p, cost] : groups) {
    spec.variables.insert(spec.variables.end(), count, {p, cost});
  }
  return spec;
}

Instance k_of_tests(int k, const std::vector<EqualTests>& groups) {
  return Instance::partition({class_of_tests(k, groups)});
}

/// An AND on which the greedy steps test `sure` certain ones before the only variable that can
/// fail. If `p` is the threshold, the ratio tends to the guarantee 1 / p as `sure` grows.
Instance sure_ones_first(int sure, const Rational& p) {
  return k_of_tests(sure + 1, {{sure, 1, 1}, {1, p, p}});
}

/// Classes on which a costly test blocks a list that is sorted by p, c / p, c / (1 - p) or c, or on
/// which a doubling cap on the cost keeps passing over the one test that settles f.
std::vector<Instance> traps_for_simpler_rules() {
  const Rational coin = fraction(501, 1000);
  return {k_of_tests(6, {{4, 1, 2}, {1, 0, 2}, {1, fraction(1, 2), 8}}),
          k_of_tests(
              4, {{3, 1, 6}, {3, 0, 7}, {1, fraction(51, 100), 9}, {1, fraction(9999, 10000), 7}}),
          k_of_tests(
              1, {{1, fraction(999, 1000), 1}, {2, 0, 1}, {1, coin, 1}, {2, 0, 2}, {1, coin, 2}})};
}

}  // namespace

Domain costly_partitions() {
  return {.max_variables = 12,
          .binding_variables = 4,
          .max_classes = 3,
          .max_states = 1 << 7,
          .test_costs = true};
}

Domain costly_classes() {
  Domain domain = costly_partitions();
  domain.shape = Domain::Shape::OneClass;
  domain.max_classes = 1;
  return domain;
}

Suite least_price_suite(Effort effort, std::uint64_t seed) {
  std::vector<Instance> built = traps_for_simpler_rules();
  built.push_back(sure_ones_first(40, fraction(1, 9)));
  built.push_back(sure_ones_first(40, fraction(1, 5)));
  // Greedy steps alone would test the certain 0 last.
  built.push_back(k_of_tests(13, {{12, 1, 1}, {1, 0, 1}}));
  // The class that is sure to fail is a thousand times as costly as one that nearly is.
  built.push_back(Instance::partition(
      {class_of_tests(1, {{1, 0, 1000}}), class_of_tests(1, {{1, fraction(1, 100), 1}})}));
  // The likeliest variable is a thousand times as costly as one that is nearly as likely.
  built.push_back(k_of_tests(1, {{1, fraction(99, 100), 1000}, {1, fraction(98, 100), 1}}));
  // Free tests, which fill a class of their own and part of another.
  built.push_back(
      Instance::partition({class_of_tests(1, {{2, fraction(1, 4), 0}}),
                           class_of_tests(2, {{1, fraction(1, 2), 0}, {2, fraction(1, 5), 3}})}));
  // A triangle of equal edges at unit costs, as a graph and as a class.
  built.push_back(Instance::general(Matroid::graphic({{0, 1}, {1, 2}, {2, 0}}),
                                    std::vector(3, Variable{fraction(1, 5)})));
  built.push_back(k_of_tests(2, {{3, fraction(1, 5), 1}}));
  const std::size_t drawn = by_effort(effort, 12, 240, 12000);
  const Domain others{.shape = Domain::Shape::AnyMatroid, .max_variables = 6, .test_costs = true};
  Suite cases{.scope = fmt::format("{} built instances, {} drawn partition matroids of up to {} "
                                   "variables, and {} drawn matroids of any kind with up to {}.",
                                   built.size(), drawn, costly_partitions().max_variables,
                                   drawn / 4, others.max_variables)};
  cases.add(cases_of(std::move(built)));
  add_drawn_instances(cases, costly_partitions(), seed, drawn);
  add_drawn_instances(cases, others, seed, drawn / 4);
  return cases;
}

Suite least_price_ratio_suite(Effort effort, std::uint64_t seed) {
  Suite cases = least_price_suite(effort, seed);
  std::vector<EqualTests> doubling_costs(17, {1, 1, 1});
  for (int level = 0; EqualTests & each : doubling_costs) each.cost = power(2, level++);
  cases.add(cases_of({k_of_tests(17, doubling_costs)}));
  cases.scope += " Also a class with so many lists that the default is to merge them.";
  return cases;
}

Suite attempts_suite(Effort effort, std::uint64_t seed) {
  std::vector<Instance> built = traps_for_simpler_rules();
  // The list has ten coins before the certain 0, and its least price is 2 - 2^-10 in place of 1.
  built.push_back(k_of_tests(11, {{10, fraction(1, 2), 1}, {1, 0, 1}}));
  // In each of these, tests that tell nothing or cost too much stand before a certain 0.
  built.push_back(k_of_tests(2, {{1, fraction(1, 2), 100}, {1, 0, 1}}));
  built.push_back(k_of_tests(2, {{1, 1, 2}, {1, 0, 2}}));
  built.push_back(k_of_tests(13, {{12, 1, 1}, {1, 0, 2}}));
  const std::size_t drawn = by_effort(effort, 10, 200, 10000);
  Suite cases{.scope = fmt::format("{} built and {} drawn classes of up to {} variables.",
                                   built.size(), drawn, built.back().size())};
  cases.add(cases_of(std::move(built)));
  add_drawn_instances(cases, costly_classes(), seed, drawn);
  return cases;
}

}  // namespace mbt::paper
