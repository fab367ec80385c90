// `advise` and simulations follow a strategy one test at a time, without building its graph. The
// claims judge the graphs, so on every input the two must make the same tests in the same order.
#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <mbt/algorithms.hpp>

#include "src/algorithms/depth_first.hpp"
#include "src/algorithms/two_sided.hpp"
#include "src/algorithms/walks.hpp"
#include "src/core/assignment.hpp"
#include "verify/claims/common/describe.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma3_opt1/restrictions.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kShorterWalk = "one-test-fewer";

using Tests = std::vector<int>;
using TestsOn = std::function<Tests(const Assignment& input)>;

struct WalkAndModel {
  std::string name;
  TestsOn walk;
  /// The tests that the walk should make, taken from another implementation of the strategy.
  TestsOn model;
};

TestsOn tests_made_by(std::function<Assignment(const OutcomeSource&)> procedure) {
  return [procedure = std::move(procedure)](const Assignment& input) {
    Tests tests;
    procedure([&](int variable) {
      tests.push_back(variable);
      return input[variable] == Value::One;
    });
    return tests;
  };
}

TestsOn tests_of_graph(const Instance& instance, Strategy graph) {
  return tests_made_by([&instance, graph = std::move(graph)](const OutcomeSource& outcomes) {
    return run(instance, graph, outcomes, {});
  });
}

enum class Spanned { Tested, Skipped };

/// Cuts the tests of `longer` off at their first certificate. If they reach none, the list ends
/// with the impossible variable -1, so that the comparison with any walk fails.
TestsOn until_certificate(const Instance& instance, TestsOn longer, Spanned spanned) {
  return [&instance, longer = std::move(longer), spanned](const Assignment& input) {
    Assignment known = nothing_known(instance);
    const auto rank_of_active = [&] {
      return instance.matroid().rank(with_value(known, Value::One));
    };
    Tests tests;
    for (const int variable : longer(input)) {
      if (certificate_of(instance, known) != Certificate::None) break;
      const int rank_before = rank_of_active();
      known[variable] = Value::One;
      if (spanned == Spanned::Tested || rank_of_active() > rank_before) tests.push_back(variable);
      known[variable] = input[variable];
    }
    if (certificate_of(instance, known) == Certificate::None) tests.push_back(-1);
    return tests;
  };
}

using Outcomes = const OutcomeSource&;

void add_depth_first(const Instance& instance, std::vector<WalkAndModel>& walks) {
  const DepthFirst plan = most_urgent_first(instance, rules_of_classes(instance));
  const auto step_by_step = [&instance, plan](Outcomes outcomes) {
    Assignment known = nothing_known(instance);
    while (const std::optional<int> next = plan.next_test(known)) {
      known[*next] = outcomes(*next) ? Value::One : Value::Zero;
    }
    return known;
  };
  const auto in_one_run = [&instance, plan](Outcomes outcomes) {
    return plan.run(instance, outcomes);
  };
  const TestsOn graph = tests_of_graph(instance, best_depth_first(instance));
  walks.push_back({"depth-first, asked for each test", tests_made_by(step_by_step), graph});
  walks.push_back({"depth-first", tests_made_by(in_one_run), graph});
}

void add_those_for_unit_costs(const Instance& instance, const CheckSettings& settings,
                              std::vector<WalkAndModel>& walks) {
  for (const int budget : {instance.size(), instance.size() / 2}) {
    const int walked = budget - (settings.mutant == kShorterWalk ? 1 : 0);
    walks.push_back({fmt::format("OPT1 with B = {}", budget),
                     tests_made_by([&instance, walked](Outcomes outcomes) {
                       return run_opt1(instance, walked, outcomes);
                     }),
                     tests_of_graph(instance, opt1(instance, budget))});
  }
  if (!instance.is_partition()) return;
  const auto alg = [&](AlgStop stop) {
    return tests_made_by([&instance, stop, solver = settings.solver](Outcomes outcomes) {
      return run_alg(instance, outcomes, seeded_coins(1),
                     {.stop = stop, .ascent_factor = 1, .solver = solver});
    });
  };
  walks.push_back({"alg-eager", alg(AlgStop::AtCertificate),
                   until_certificate(instance, alg(AlgStop::AfterPhase), Spanned::Tested)});
  if (instance.classes().size() != 1) return;
  const std::vector<int> down = decreasing_order(instance);
  walks.push_back({"the balanced round robin from both ends",
                   tests_of_graph(instance, balanced_round_robin(
                                                instance, {down, {down.rbegin(), down.rend()}})),
                   tests_of_graph(instance, two_ended_round_robin(instance))});
}

std::vector<WalkAndModel> walks_on(const Instance& instance, const CheckSettings& settings) {
  std::vector<WalkAndModel> walks{
      {"two-sided",
       tests_made_by([&](Outcomes outcomes) { return run_two_sided(instance, outcomes); }),
       until_certificate(instance, tests_of_graph(instance, two_sided(instance)),
                         Spanned::Skipped)}};
  for (const int length : {instance.size(), instance.size() / 2}) {
    std::vector<int> order = increasing_order(instance);
    order.resize(length);
    walks.push_back({"a fixed order", tests_made_by([&instance, order](Outcomes outcomes) {
                       return run_order(instance, order, outcomes);
                     }),
                     tests_of_graph(instance, fixed_order(instance, order))});
  }
  if (instance.is_partition()) add_depth_first(instance, walks);
  if (instance.has_unit_costs()) add_those_for_unit_costs(instance, settings, walks);
  return walks;
}

Outcome check_strategy_walks(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  require_small(instance.size());
  Outcome outcome;
  for (const auto& [name, walk, model] : walks_on(instance, settings)) {
    for (ElementMask active = 0; active < ElementMask{1} << instance.size(); ++active) {
      check_limits();
      Assignment input;
      for (int variable = 0; variable < instance.size(); ++variable) {
        input.push_back((active >> variable & 1) != 0 ? Value::One : Value::Zero);
      }
      const Tests walked = walk(input);
      const Tests expected = model(input);
      const auto shared = std::ranges::mismatch(walked, expected).in1 - walked.begin();
      const int astray =
          static_cast<int>(std::max(std::ssize(walked), std::ssize(expected)) - shared);
      outcome.count_case(expected.size() > 1);
      outcome.raise_figure(astray);
      if (Violation* violation = outcome.require({"the walk makes the tests of the strategy",
                                                  {"tests from the first difference on", astray},
                                                  Relation::Equal,
                                                  {"none", 0}})) {
        violation->context = fmt::format("for {}, on {}", name, describe(instance, input));
      }
    }
  }
  return outcome;
}

Domain walk_domain(Domain::Shape shape = Domain::Shape::AnyMatroid, bool test_costs = true) {
  return {.shape = shape,
          .max_variables = 6,
          .binding_variables = 4,
          .max_classes = 3,
          .test_costs = test_costs};
}

Suite strategy_walks_suite(Effort effort, std::uint64_t seed) {
  using enum Domain::Shape;
  const std::size_t drawn = by_effort(effort, 3, 15, 500);
  Suite cases;
  const Rational half = fraction(1, 2);
  cases.add(cases_of(
      {Instance::partition({class_of_groups(0, {{half}}), class_of_groups(2, {{half, 3}})})}));
  for (const Domain::Shape shape : {OneClass, Partition, AnyMatroid}) {
    for (const bool test_costs : {false, true}) {
      add_drawn_instances(cases, walk_domain(shape, test_costs), seed + cases.size, drawn);
    }
  }
  cases.scope = fmt::format(
      "Every input of {} instances of up to {} variables, of any matroid and any costs.",
      cases.size, walk_domain().max_variables);
  return cases;
}

}  // namespace

Claim strategy_walks_claim() {
  return {
      .id = "strategy-walks",
      .statement =
          "Followed one test at a time, as advise does, a strategy makes the tests of the graph "
          "that the other claims judge.",
      .method =
          "Runs both on every input: fixed orders, OPT1 and depth-first. alg-eager must be ALG cut "
          "off at its "
          "first certificate, and the balanced round robin the plain one at unit costs. two-sided "
          "must end at its first certificate and test nothing that the active variables span.",
      .binding_when = "The strategy makes more than one test.",
      .figure = {"tests from the first difference on", Figure::Worse::Higher, "exactly 0"},
      .mutants = {{kShorterWalk, "The walk of OPT1 stops after B - 1 tests."}},
      .suite = strategy_walks_suite,
      .domain = walk_domain(),
      .check = check_strategy_walks,
      .origin = Claim::Origin::Ours};
}

}  // namespace mbt::paper
