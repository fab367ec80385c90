// The library can prune in settings that Lemma 2 does not cover: with test costs, by whole rounds,
// from the middle of a round, and where f is constant. This checks that the tuned solver agrees
// there with the plain one, which follows the paper's pseudocode.
#include <fmt/format.h>

#include <mbt/algorithms.hpp>

#include "verify/claims/common/instances.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kIgnoresRounds = "ignores-rounds";

void require_listed_pruning(const Instance& instance, const Strategy& strategy,
                            const PruningSettings& listed, const PruningSettings& tuned,
                            Outcome& outcome) {
  const Curve curve = pruning_function(instance, strategy, listed);
  const Rational budget = curve.corners().back().cost * fraction(2, 3);
  const Strategy pruned = pruned_strategy(instance, strategy, budget, tuned);
  const Evaluation measured = evaluate(instance, pruned);
  const Rational utility =
      measured.zero_certificate +
      (listed.goal == Goal::AnyCertificate ? measured.one_certificate : Rational(0));
  const int differing = (pruning_function(instance, strategy, tuned) == curve ? 0 : 1) +
                        (pruned == pruned_strategy(instance, strategy, budget, listed) ? 0 : 1);
  outcome.count_case(curve.corners().size() > 2);
  outcome.raise_figure(abs(utility - curve.at(budget)));
  outcome.require({"the tuned pruning is that of the listings",
                   {"curves and strategies that differ", differing},
                   Relation::Equal,
                   {"none", 0}});
  outcome.require({"the pruning spends its budget",
                   {"its expected cost", measured.cost},
                   Relation::Equal,
                   {"B", budget}});
  outcome.require({"the pruning attains the curve",
                   {"its expected utility", utility},
                   Relation::Equal,
                   {"q_S(B)", curve.at(budget)}});
}

Outcome check_pruning_variants(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  const std::vector<int> order = increasing_order(instance);
  const auto middle = order.begin() + instance.size() / 2;
  const Strategy rounds = round_robin(instance, {order.begin(), middle}, {middle, order.end()});
  std::vector<Strategy> strategies{rounds};
  if (rounds.root() != Strategy::kStop) {
    strategies.emplace_back(rounds).set_root(rounds.node(rounds.root()).on_one);
  }
  Outcome outcome;
  for (const Strategy& strategy : strategies) {
    for (const Goal goal : {Goal::ZeroCertificate, Goal::AnyCertificate}) {
      for (const StopAt stop_at : {StopAt::AnyTest, StopAt::EndOfRound}) {
        const StopAt tuned_stop = settings.mutant == kIgnoresRounds ? StopAt::AnyTest : stop_at;
        require_listed_pruning(instance, strategy,
                               {.goal = goal, .stop_at = stop_at, .solver = Solver::Plain},
                               {.goal = goal, .stop_at = tuned_stop}, outcome);
      }
    }
  }
  return outcome;
}

Domain variants_domain() {
  return {.max_variables = 7, .binding_variables = 5, .max_classes = 2, .test_costs = true};
}

Suite pruning_variants_suite(Effort effort, std::uint64_t seed) {
  const std::size_t drawn = by_effort(effort, 8, 100, 3000);
  Suite cases{.scope =
                  fmt::format("Three built instances, and {} drawn ones of up to {} variables.",
                              drawn, variants_domain().max_variables)};
  const Rational half = fraction(1, 2);
  cases.add(cases_of({one_class(0, {{half}}), Instance::partition({{3,
                                                                    {{0},
                                                                     {fraction(1, 3), half},
                                                                     {half, fraction(4, 3)},
                                                                     {half},
                                                                     {fraction(3, 4)},
                                                                     {1, 2}}}})}));
  // A free test can find a 0-certificate here, so the curve starts above 0.
  cases.add(
      cases_of({Instance::partition({{3, {{fraction(1, 3), 0}, {half}, {fraction(3, 4), 2}}}})}));
  add_drawn_instances(cases, variants_domain(), seed, drawn);
  return cases;
}

}  // namespace

Claim pruning_variants_claim() {
  return {.id = "pruning-variants",
          .statement =
              "With test costs, by whole rounds and on several classes, the tuned pruning is that "
              "of the listings, and attains its curve.",
          .method =
              "Prunes a round robin both ways, from its start and from the middle of a round, and "
              "measures the result.",
          .binding_when = "The curve has an inner corner.",
          .figure = {"greatest distance from the curve", Figure::Worse::Higher, "exactly 0"},
          .mutants = {{kIgnoresRounds, "The tuned pruning may stop within a round."}},
          .suite = pruning_variants_suite,
          .domain = variants_domain(),
          .check = check_pruning_variants,
          .origin = Claim::Origin::Ours};
}

}  // namespace mbt::paper
