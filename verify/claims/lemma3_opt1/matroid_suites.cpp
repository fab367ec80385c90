#include "verify/claims/lemma3_opt1/matroid_suites.hpp"

#include <fmt/format.h>

#include <array>
#include <bit>
#include <numeric>
#include <utility>

#include "enumerators/reference/literal/grid.hpp"
#include "enumerators/reference/literal/matroids.hpp"
#include "src/core/random.hpp"
#include "verify/claims/lemma3_opt1/orders.hpp"

namespace mbt::paper {
namespace {

constexpr std::array<int, kMostLabelledElements> kPercentages{93, 81, 64, 50, 37, 22, 7};

Case matroid_case(const Matroid& matroid, std::vector<Variable> variables,
                  Assignments assignments) {
  Case made{.instance = Instance::general(matroid, std::move(variables))};
  if (assignments == Assignments::OnlyEmpty) made.parameters[kNothingKnown] = 1;
  return made;
}

void add_labelled_with(Suite& suite, const std::vector<Variable>& variables,
                       Assignments assignments) {
  const std::vector<Matroid>& matroids = labelled_matroids(static_cast<int>(variables.size()));
  suite.add(matroids.size(), [&matroids, variables, assignments](std::size_t index) {
    return matroid_case(matroids[index], variables, assignments);
  });
}

void add_labelled_on(Suite& suite, ElementMask subset, Assignments assignments) {
  std::vector<Variable> variables;
  for (; subset != 0; subset &= subset - 1) {
    variables.push_back({fraction(kPercentages.at(std::countr_zero(subset)), 100)});
  }
  add_labelled_with(suite, variables, assignments);
}

Variable close_variable(int place) { return {fraction(2, 5) + place * power(fraction(1, 10), 20)}; }

/// Advances to the next choice of k for each class, like an odometer. Returns false after the last.
bool next_ranks(std::vector<ClassSpec>& classes) {
  for (ClassSpec& spec : classes) {
    if (++spec.k <= std::ssize(spec.variables)) return true;
    spec.k = 0;
  }
  return false;
}

/// Appends every partition matroid that extends `classes` by the variables from `place` on. Each
/// variable joins each existing class in turn or starts a new one, and then every k is tried.
void list_partitions(std::vector<ClassSpec> classes, int place, int size, Assignments assignments,
                     std::vector<Case>& cases) {
  if (place == size) {
    do {
      const Instance instance = Instance::partition(classes);
      cases.push_back(matroid_case(instance.matroid(), instance.variables(), assignments));
    } while (next_ranks(classes));
    return;
  }
  for (std::size_t home = 0; home <= classes.size(); ++home) {
    std::vector<ClassSpec> grown = classes;
    if (home == classes.size()) grown.push_back({0, {}});
    grown[home].variables.push_back(close_variable(place));
    list_partitions(std::move(grown), place + 1, size, assignments, cases);
  }
}

std::vector<int> distinct_percentages(Random& random, int count) {
  std::vector<int> percentages(99);
  std::iota(percentages.begin(), percentages.end(), 1);
  random.shuffle(percentages);
  percentages.resize(count);
  return percentages;
}

}  // namespace

std::vector<int> restrictions_to_check(const Case& given, const Restrictions& restrictions) {
  if (given.parameters.contains(kNothingKnown)) return {restrictions.root()};
  std::vector<int> ids;
  for (int id = restrictions.root(); id >= 0; --id) {
    if (restrictions[id].certificate != Certificate::Zero) ids.push_back(id);
  }
  return ids;
}

void add_labelled_matroids(Suite& suite, int most, Assignments assignments) {
  for (int size = 1; size <= most; ++size) {
    add_labelled_on(suite, (ElementMask{1} << size) - 1, assignments);
  }
}

void add_labelled_minors(Suite& suite, int size) {
  for (ElementMask subset = 1; subset < ElementMask{1} << size; ++subset) {
    add_labelled_on(suite, subset, Assignments::OnlyEmpty);
  }
}

void add_sampled_orders(Suite& suite, int size, int orders, std::uint64_t seed,
                        Assignments assignments) {
  const std::vector<Matroid>& matroids = unlabelled_matroids(size);
  suite.add(matroids.size() * orders,
            [&matroids, size, seed, assignments, first = suite.size](std::size_t index) {
              Random random(seed, first + index);
              std::vector<Variable> variables;
              for (const int percentage : distinct_percentages(random, size)) {
                variables.push_back({fraction(percentage, 100)});
              }
              return matroid_case(matroids[index % matroids.size()], variables, assignments);
            });
}

void add_ties_and_certainties(Suite& suite, int most) {
  for (int size = 1; size <= most; ++size) {
    const InstanceGrid grid = matroid_grid(even_probabilities(2), labelled_matroids(size));
    suite.add(grid.size, [grid](std::size_t index) { return Case{.instance = grid.at(index)}; });
  }
}

void add_close_probabilities(Suite& suite, int most, Assignments assignments) {
  std::vector<Variable> variables;
  for (int size = 1; size <= most; ++size) {
    variables.push_back(close_variable(size));
    add_labelled_with(suite, variables, assignments);
  }
}

void add_partition_matroids(Suite& suite, int most, Assignments assignments) {
  std::vector<Case> cases;
  for (int size = 1; size <= most; ++size) list_partitions({}, 0, size, assignments, cases);
  suite.add(std::move(cases));
}

Suite suite_of_step(Effort effort, std::uint64_t /*seed*/) {
  const int most = by_effort(effort, 4, 5, 6);
  Suite suite{.scope = fmt::format("every labelled matroid on up to {} elements", most)};
  add_labelled_matroids(suite, most);
  return suite;
}

Domain small_matroids(int most) {
  return {.shape = Domain::Shape::AnyMatroid, .max_variables = most, .binding_variables = most - 1};
}

Domain small_ordered_matroids(int most) {
  Domain domain = small_matroids(most);
  domain.adjust = evenly_spaced;
  return domain;
}

}  // namespace mbt::paper
