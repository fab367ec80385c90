// Our theorem on arbitrary costs (docs/any-costs.md), and the two halves of its proof, on
// instances. OPT1 and OPT0 are what an optimal strategy spends on the inputs with f = 1 and with f
// = 0.
#include "src/algorithms/least_price.hpp"

#include <fmt/format.h>

#include <mbt/bounds.hpp>
#include <mbt/optimum.hpp>

#include "src/algorithms/attempt_method.hpp"
#include "src/core/unfolding.hpp"
#include "verify/claims/any_costs/instances.hpp"

namespace mbt::paper {
namespace {

constexpr int kRatioWithLists = 9;
constexpr int kWeightOfAttempts = 4;
constexpr int kMostVariablesForBlocks = 5;

Mutant no_greedy_steps() {
  return {"no-greedy-steps", "Runs attempts for as long as f can be 0 at all."};
}
Mutant no_attempts() { return {"no-attempts", "Makes greedy steps however unlikely f = 1 is."}; }
Mutant greedy_by_chance() {
  return {"greedy-by-chance", "A greedy step tests the likeliest variable, whatever it costs."};
}
Mutant attempts_by_chance() {
  return {"attempts-by-chance",
          "Runs the attempt that is likeliest to succeed, whatever it costs."};
}

Attempt likeliest_attempt(const Instance& rest) {
  return {1 / (1 - probability_true(rest)), fixed_order(rest, increasing_order(rest))};
}

LeastPriceParts parts_under_test(const Instance& instance, Attempts attempts,
                                 const CheckSettings& settings) {
  LeastPriceParts parts =
      least_price_parts(instance, {.attempts = attempts, .solver = settings.solver});
  if (settings.mutant == no_greedy_steps().name) parts.threshold = 1;
  if (settings.mutant == no_attempts().name) parts.threshold = 0;
  if (settings.mutant == greedy_by_chance().name) parts.greedy_order = decreasing_order(instance);
  if (settings.mutant == attempts_by_chance().name) parts.attempt_for = likeliest_attempt;
  return parts;
}

/// The first is the kind whose figure a claim reports. Blocks are slow, so only small instances
/// get them.
std::vector<Attempts> attempts_to_check(const Instance& instance) {
  if (!instance.is_partition()) return {Attempts::All};
  std::vector<Attempts> kinds{Attempts::Lists, Attempts::All, Attempts::Merged};
  if (instance.size() <= kMostVariablesForBlocks) kinds.push_back(Attempts::Blocks);
  return kinds;
}

/// The expected cost of a strategy that decides f, divided up in two ways.
struct CostShares {
  Rational if_true;
  Rational if_false;
  Rational of_greedy_steps;
  Rational of_attempts;
};

/// `in_attempt` marks the nodes that belong to attempts, and may be empty.
CostShares cost_shares(const Instance& instance, const Strategy& strategy,
                       const std::vector<bool>& in_attempt = {}) {
  const std::vector<Situation> situations = unfold(instance, strategy);
  // For each situation, the chance of f = 1 and the shares of what is spent from there on.
  std::vector<Rational> chance(situations.size());
  std::vector<CostShares> ahead(situations.size());
  for (std::size_t i = situations.size(); i-- > 0;) {
    const Situation& here = situations[i];
    chance[i] = here.held == Certificate::One ? 1 : 0;
    if (here.node == Strategy::kStop) continue;
    const Variable& test = instance.variable(strategy.node(here.node).variable);
    chance[i] = test.p * chance[here.on_one] + (1 - test.p) * chance[here.on_zero];
    ahead[i] = {test.cost * chance[i], test.cost * (1 - chance[i]), 0, 0};
    const bool is_attempt = !in_attempt.empty() && in_attempt[here.node];
    (is_attempt ? ahead[i].of_attempts : ahead[i].of_greedy_steps) = test.cost;
    for (const auto share : {&CostShares::if_true, &CostShares::if_false,
                             &CostShares::of_greedy_steps, &CostShares::of_attempts}) {
      ahead[i].*share +=
          test.p * ahead[here.on_one].*share + (1 - test.p) * ahead[here.on_zero].*share;
    }
  }
  return ahead.front();
}

CostShares cost_shares(const Instance& instance, const LeastPriceParts& parts) {
  const LeastPriceGraph graph = least_price_graph(instance, parts);
  return cost_shares(instance, graph.strategy, graph.in_attempt);
}

void name_attempts(Violation* violation, Attempts attempts) {
  if (violation == nullptr) return;
  violation->context = fmt::format("with the attempts \"{}\"", name_of(attempts));
}

/// The default settings, and finer lists and blocks, whose guarantees lie between 5 and 9.
std::vector<LeastPriceSettings> further_settings(const Instance& instance, Solver solver) {
  if (!instance.is_partition()) return {{.attempts = Attempts::All, .solver = solver}};
  if (instance.size() > kMostVariablesForBlocks) return {{.solver = solver}};
  return {{Attempts::Lists, fraction(5, 4), std::nullopt, solver},
          {Attempts::Blocks, fraction(3, 2), 1000, solver}};
}

/// Holds the graph to its guarantee. `advise` and simulations use no graph, so they are held to it
/// on three inputs: all zeros, every other variable active, and all ones.
void require_further_settings(const Instance& instance, const LeastPriceSettings& settings,
                              const Rational& optimum, Outcome& outcome) {
  const Strategy graph = least_price(instance, settings);
  outcome.require({"least-price is within the guarantee of its settings",
                   {"E[cost of least-price]", evaluate(instance, graph).cost},
                   Relation::AtMost,
                   {"the guarantee times E[cost of OPT]",
                    least_price_guarantee(instance, settings) * optimum}});
  const LeastPriceRunner runner = least_price_runner(instance, settings);
  const Rule rule = least_price_rule(instance, settings);
  int differing = 0;
  for (const int active_in_two : {0, 1, 2}) {
    const OutcomeSource outcomes = [&](int variable) { return variable % 2 < active_in_two; };
    const Assignment seen = run(instance, graph, outcomes, {});
    differing += runner(outcomes) != seen || run(instance, rule, outcomes) != seen ? 1 : 0;
  }
  outcome.require({"a run without the graph makes the same tests",
                   {"the runs that differ", differing},
                   Relation::Equal,
                   {"0", 0}});
}

Outcome check_least_price_ratio(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  const Rational optimum = optimal_cost(instance, settings.solver).cost;
  Rational everything = 0;
  for (const Variable& each : instance.variables()) everything += each.cost;
  Outcome outcome;
  for (const Attempts attempts : attempts_to_check(instance)) {
    const Rational ratio = attempts == Attempts::Lists && settings.constant
                               ? *settings.constant
                               : least_price_guarantee(instance, {attempts});
    const Strategy ours =
        least_price_graph(instance, parts_under_test(instance, attempts, settings)).strategy;
    const Evaluation found = evaluate(instance, ours);
    outcome.count_case(everything > ratio * optimum);
    ++outcome.tallies[fmt::format("with the attempts \"{}\"", name_of(attempts))];
    if (!outcome.figure && optimum > 0) outcome.raise_figure(found.cost / optimum);
    name_attempts(
        outcome.require({"least-price decides f",
                         {"P(a certificate)", found.zero_certificate + found.one_certificate},
                         Relation::Equal,
                         {"1", 1}}),
        attempts);
    name_attempts(outcome.require({"least-price is within its guarantee",
                                   {"E[cost of least-price]", found.cost},
                                   Relation::AtMost,
                                   {"the guarantee times E[cost of OPT]", ratio * optimum}}),
                  attempts);
  }
  for (const LeastPriceSettings& further : further_settings(instance, settings.solver)) {
    require_further_settings(instance, further, optimum, outcome);
  }
  return outcome;
}

Outcome check_least_price_greedy(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  const CostShares optimal = cost_shares(instance, optimal_strategy(instance, settings.solver));
  Outcome outcome;
  LeastPriceParts only_greedy = parts_under_test(instance, Attempts::All, settings);
  only_greedy.threshold = 0;
  const Quantity potential{"E[cost of the greedy strategy on the inputs with f = 1]",
                           cost_shares(instance, only_greedy).if_true};
  outcome.require({"the greedy strategy is the cheapest on the inputs with f = 1",
                   potential,
                   Relation::AtMost,
                   {"OPT1", optimal.if_true}});
  for (const Attempts attempts : attempts_to_check(instance)) {
    const Rational spent =
        cost_shares(instance, parts_under_test(instance, attempts, settings)).of_greedy_steps /
        least_price_guarantee(instance, {attempts});
    outcome.count_case(spent > 0);
    if (potential.value > 0) outcome.raise_figure(spent / potential.value);
    name_attempts(outcome.require({"the potential pays for the greedy steps",
                                   {"theta E[cost of the greedy steps]", spent},
                                   Relation::AtMost,
                                   potential}),
                  attempts);
  }
  return outcome;
}

Outcome check_least_price_attempts(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  const CostShares optimal = cost_shares(instance, optimal_strategy(instance, settings.solver));
  Outcome outcome;
  for (const Attempts attempts : attempts_to_check(instance)) {
    const AttemptMethod method(instance, {attempts});
    const Rational unit = method.alpha() * optimal.if_false / (1 - 1 / method.guarantee());
    const Rational spent =
        cost_shares(instance, parts_under_test(instance, attempts, settings)).of_attempts;
    outcome.count_case(spent > 0);
    if (unit > 0) outcome.raise_figure(spent / unit);
    name_attempts(outcome.require({"OPT0 pays for the attempts",
                                   {"E[cost of the attempts]", spent},
                                   Relation::AtMost,
                                   {"c alpha OPT0 / (1 - theta)",
                                    settings.constant.value_or(kWeightOfAttempts) * unit}}),
                  attempts);
  }
  return outcome;
}

}  // namespace

Claim least_price_ratio_claim() {
  return {.id = "least-price-ratio",
          .statement =
              "On a partition matroid with any costs, least-price costs at most 1 + 4 alpha times "
              "the optimum, if its attempts are within alpha of the least price. That is 9 with "
              "lists, 17 with blocks, and 5 with all attempts, on any matroid.",
          .method =
              "Computes the expected cost exactly, with each kind of attempts (blocks up to 5 "
              "variables), and the optimum over all strategies. The constant is that for lists.",
          .binding_when = "Testing everything would cost more than the guarantee allows.",
          .rests_on = {"least-price-greedy", "least-price-attempts", "attempts-lists",
                       "attempts-blocks", "attempts-merged"},
          .figure = {"E[least-price with lists] / E[OPT]", Figure::Worse::Higher, "at most 9"},
          .constant = kRatioWithLists,
          .mutants = {no_attempts(),
                      attempts_by_chance(),
                      greedy_by_chance(),
                      {"ratio-eight", "Claims 8 in place of 9.", Rational(8)}},
          .suite = least_price_ratio_suite,
          .domain = costly_partitions(),
          .check = check_least_price_ratio,
          .origin = Claim::Origin::Ours};
}

Claim least_price_greedy_claim() {
  return {.id = "least-price-greedy",
          .statement =
              "The greedy steps of least-price cost at most OPT1 / theta, where OPT1 is what an "
              "optimal strategy spends on the inputs with f = 1, and theta = 1 / (1 + 4 alpha).",
          .method =
              "Computes exactly what the greedy steps cost, and what the greedy strategy alone and "
              "an optimal strategy spend on the inputs with f = 1.",
          .binding_when = "A greedy step costs something.",
          .figure = {"share of the potential that the greedy steps use", Figure::Worse::Higher,
                     "at most 1"},
          .mutants = {no_attempts(), greedy_by_chance()},
          .suite = least_price_suite,
          .domain = costly_partitions(),
          .check = check_least_price_greedy,
          .origin = Claim::Origin::Ours};
}

Claim least_price_attempts_claim() {
  return {.id = "least-price-attempts",
          .statement =
              "The attempts of least-price cost at most 4 alpha OPT0 / (1 - theta), where OPT0 is "
              "what an optimal strategy spends on the inputs with f = 0.",
          .method =
              "Computes exactly what the attempts cost, and what an optimal strategy spends on the "
              "inputs with f = 0.",
          .binding_when = "An attempt is made.",
          .figure = {"cost of the attempts over alpha OPT0 / (1 - theta)", Figure::Worse::Higher,
                     "at most 4"},
          .constant = kWeightOfAttempts,
          .mutants = {no_greedy_steps(), attempts_by_chance()},
          .suite = least_price_suite,
          .domain = costly_partitions(),
          .check = check_least_price_attempts,
          .origin = Claim::Origin::Ours};
}

}  // namespace mbt::paper
