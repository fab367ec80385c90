// Checks that on one class, testing the likeliest and the least likely variable in turn costs at
// most twice the optimum. It also checks the reason: in 2t tests that round robin is as likely to
// finish as the optimal strategy is in t.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "verify/claims/section1/classical.hpp"

namespace mbt::paper {
namespace {

constexpr int kMostRoundRobinVariables = 20;
constexpr int kFactor = 2;

void require_keeping_pace(const std::vector<Rational>& own, const std::vector<Rational>& optimal,
                          Outcome& outcome) {
  for (std::size_t tests = 0; tests < optimal.size(); ++tests) {
    if (Violation* violation =
            outcome.require({"chance of a certificate in twice the tests",
                             {"round robin", own[std::min(kFactor * tests, own.size() - 1)]},
                             Relation::AtLeast,
                             {"optimal strategy", optimal[tests]}})) {
      violation->context = fmt::format("the optimal strategy has {} tests", tests);
    }
  }
}

Outcome check_round_robin_2(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  const Rational factor = settings.constant.value_or(kFactor);
  std::vector<NamedStrategy> strategies;
  for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
    strategies.push_back({"round robin", two_ended_round_robin(instance, ties)});
    if (!settings.mutant.empty()) {
      strategies.back().strategy = fixed_order(instance, decreasing_order(instance, ties));
    }
  }
  const NamedStrategy optimal{"optimal", optimal_strategy(instance, Solver::Plain)};
  const Rational optimum = evaluate(instance, optimal.strategy).cost;
  const std::vector<Rational> optimal_pace = stopped_within(instance, optimal.strategy);
  Outcome outcome;
  outcome.count_case(optimum > 0 && instance.size() > kFactor * optimum);
  for (const NamedStrategy& strategy : strategies) {
    const Rational cost = cost_of_evaluating(instance, strategy, outcome);
    if (optimum > 0) outcome.raise_figure(cost / optimum);
    outcome.require({"expected cost",
                     {strategy.label, cost},
                     Relation::AtMost,
                     {"the constant times the optimal cost", factor * optimum}});
    require_keeping_pace(stopped_within(instance, strategy.strategy), optimal_pace, outcome);
    if (outcome.violation && outcome.violation->strategies.empty()) {
      outcome.violation->strategies = {strategy, optimal};
    }
  }
  return outcome;
}

Suite round_robin_2_suite(Effort effort, std::uint64_t seed) {
  return grid_then_drawn("k-of-n instance", {.most_variables = by_effort(effort, 4, 7, 12)},
                         one_class_of(kMostRoundRobinVariables), seed,
                         by_effort(effort, 20, 500, 10000));
}

}  // namespace

Claim round_robin_2() {
  return {
      .id = "round-robin-2",
      .paper = {"Section 1.1", "sec:techoverview"},
      .statement =
          "For a k-of-n function, taking the likeliest and the least likely variable in turn "
          "costs at most twice the optimum. In 2t tests it is as likely to finish as the "
          "optimal strategy is in t.",
      .method =
          "Its exact cost distribution, under both tie rules, against that of the plain "
          "dynamic program's strategy.",
      .binding_when = "testing everything costs more than twice the optimum",
      .figure = {"its cost over the optimal cost", Figure::Worse::Higher, "at most 2"},
      .constant = kFactor,
      .mutants = {{"one-ended", "Takes only the likeliest variable each time."},
                  {"smaller-constant", "The factor is 199/100.", fraction(199, 100)}},
      .suite = round_robin_2_suite,
      .domain = one_class_of(kMostRoundRobinVariables),
      .check = check_round_robin_2,
  };
}

}  // namespace mbt::paper
