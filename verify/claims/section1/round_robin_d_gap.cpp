// Checks that a round robin between OPT1 and one search for a 0-certificate in each of the d
// classes loses a factor linear in d. The paper gives no family. In ours every outcome is certain,
// so one run gives the exact cost. The first class is false, the others are true, and each takes
// four tests to decide.
#include <mbt/algorithms.hpp>

#include "verify/claims/common/instances.hpp"
#include "verify/claims/section1/gap.hpp"

namespace mbt::paper {
namespace {

constexpr int kClassSize = 4;

Instance one_false_class_among(int classes) {
  std::vector<ClassSpec> specs(classes, class_of_groups(kClassSize, {{1, kClassSize}}));
  specs.front() = class_of_groups(1, {{0, kClassSize}});
  return Instance::partition(specs);
}

/// Lists the variables that a strategy tests on the only possible input, adding `first` to each
/// index.
std::vector<int> tests_of(const Instance& instance, const Strategy& strategy, int first) {
  std::vector<int> tests;
  const OutcomeSource outcomes = [&](int variable) {
    tests.push_back(first + variable);
    return instance.variable(variable).p == 1;
  };
  run(instance, strategy, outcomes, {});
  return tests;
}

/// Returns the cost of the round robin in its most favourable form: the false class has the first
/// turn, and a test that was made before is free.
int round_robin_cost(const Instance& instance, int tests_per_turn) {
  std::vector<std::vector<int>> players;
  for (int index = 0; index < std::ssize(instance.classes()); ++index) {
    const Instance alone = instance.only_class(index);
    players.push_back(tests_of(alone, fixed_order(alone, increasing_order(alone)),
                               instance.classes()[index].first));
  }
  players.push_back(tests_of(instance, opt1(instance, kClassSize), 0));

  Assignment known = nothing_known(instance);
  int cost = 0;
  for (int done = 0; done < kClassSize; done += tests_per_turn) {
    for (const std::vector<int>& tests : players) {
      for (int step = done; step < done + tests_per_turn; ++step) {
        const int variable = tests.at(step);
        if (known[variable] != Value::Unknown) continue;
        known[variable] = instance.variable(variable).p == 1 ? Value::One : Value::Zero;
        ++cost;
        if (certificate_of(instance, known) != Certificate::None) return cost;
      }
    }
  }
  return cost;
}

Sides measure_round_robin_d_gap(int /*classes*/, const Instance& instance,
                                const CheckSettings& settings) {
  // The only certificate that can occur needs the whole first class.
  const Enclosure optimum{instance.classes().front().zeros_needed(),
                          evaluate(instance, best_depth_first(instance)).cost};
  return {exactly(round_robin_cost(instance, settings.mutant.empty() ? 1 : kClassSize)), optimum};
}

}  // namespace

Claim round_robin_d_gap() {
  return with_gap(
      {.id = "round-robin-d-gap",
       .paper = {"Section 1.2", "sec:related"},
       .statement = "A round robin between OPT1 and one strategy for each of the d classes loses a "
                    "factor linear in d: at least 3d/4 when one class of four variables is false.",
       .method =
           "The family is ours, with certain outcomes. The round robin is run, with the turns "
           "in the order that suits it best. The optimum is exact: a strategy attains the "
           "size of the only certificate.",
       .mutants = {{"whole-class-turns", "Each strategy runs to its end within its first turn."}}},
      {.members = {.number = "d",
                   .instance = one_false_class_among,
                   .quick = {2, 4, 8, 16},
                   .standard = {32, 64},
                   .deep = {128, 256}},
       .larger = "the round robin's cost",
       .smaller = "the optimal cost",
       .measure = measure_round_robin_d_gap,
       .constant = fraction(3, 4),
       .wrong_constant = fraction(4, 5)});
}

}  // namespace mbt::paper
