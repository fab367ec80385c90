// Checks Lemma 3 on instances, by comparing OPT1 with a dynamic program over all deterministic
// strategies. A randomized strategy is a mixture of deterministic ones with the same hard budget,
// so it cannot do better.
#include <fmt/format.h>

#include <mbt/optimum.hpp>
#include <set>

#include "src/core/requirements.hpp"
#include "verify/claims/common/describe.hpp"
#include "verify/claims/lemma3_opt1/best_chances.hpp"
#include "verify/claims/lemma3_opt1/matroid_suites.hpp"
#include "verify/claims/lemma3_opt1/opt1_rivals.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

std::vector<TieOrder> tie_orders_that_matter(const Instance& instance) {
  std::set<Rational> probabilities;
  for (const Variable& variable : instance.variables()) probabilities.insert(variable.p);
  if (std::ssize(probabilities) == instance.size()) return {TieOrder::EarlierFirst};
  return {TieOrder::EarlierFirst, TieOrder::LaterFirst};
}

class Comparison {
 public:
  Comparison(const Case& given, const CheckSettings& settings)
      : given_(given),
        settings_(settings),
        restrictions_(given.instance.matroid()),
        chances_(given.instance, restrictions_) {}

  Outcome run() && {
    const std::vector<TieOrder> tie_orders = tie_orders_that_matter(given_.instance);
    std::uint64_t assignments = 0;
    for (const int id : restrictions_to_check(given_, restrictions_)) {
      check_limits();
      assignments += restrictions_[id].assignments;
      const Residual rest = residual(given_.instance, restrictions_[id].example);
      bool binding = false;
      for (int budget = 0; budget <= std::ssize(restrictions_[id].untested); ++budget) {
        binding = binding || chances_.has_worse_first_test(id, budget);
        for (const TieOrder ties : tie_orders) compare(id, rest, budget, ties);
      }
      outcome_.count_case(binding);
    }
    outcome_.tallies["partial assignments"] = assignments;
    return std::move(outcome_);
  }

 private:
  void compare(int id, const Residual& rest, int budget, TieOrder ties) {
    const Strategy strategy = opt1_or_mutant(rest.instance, budget, settings_.mutant, ties);
    const Rational chance = evaluate(rest.instance, strategy).one_certificate;
    const Rational best = settings_.solver == Solver::Plain
                              ? best_probability_within(rest.instance, Certificate::One, budget)
                              : chances_.best(id, budget);
    if (best > 0) outcome_.lower_figure(chance / best);

    Violation* violation = outcome_.require(within_budget(strategy, budget));
    if (violation == nullptr) {
      // Equality is required, since a chance above the optimum would show a fault in our solver.
      violation = outcome_.require({"chance of a 1-certificate",
                                    {"OPT1", chance},
                                    Relation::Equal,
                                    {"best strategy", best}});
    }
    if (violation == nullptr) return;
    violation->context = fmt::format("B = {}, with {}", budget,
                                     describe(given_.instance, restrictions_[id].example));
    violation->strategies = {{"OPT1", lifted(strategy, rest)},
                             {"best strategy", chances_.strategy(id, budget)}};
  }

  const Case& given_;
  const CheckSettings& settings_;
  Restrictions restrictions_;
  BestChances chances_;
  Outcome outcome_;
};

Outcome check_opt1_optimal(const Case& given, const CheckSettings& settings) {
  require_unit_costs(given.instance, "Lemma 3");
  return Comparison(given, settings).run();
}

Suite opt1_optimal_suite(Effort effort, std::uint64_t seed) {
  const int most = by_effort(effort, 4, 6, 7);
  const int most_with_ties = by_effort(effort, 3, 4, 5);
  const std::size_t drawn = by_effort(effort, 10, 40, 2000);
  const Domain partitions{.max_variables = 6, .binding_variables = 4};
  Suite cases{
      .scope = fmt::format(
          "every B and every partial assignment of: every labelled matroid on up to {} "
          "elements with distinct probabilities, and on up to {} with 0, 1/2 and 1 and with "
          "probabilities 10^-20 apart; every partition matroid on up to {}, as classes; {} drawn "
          "partition instances of up to {} variables",
          most, most_with_ties, most_with_ties + 1, drawn, partitions.max_variables)};
  add_partition_matroids(cases, most_with_ties, Assignments::Every);
  add_labelled_matroids(cases, most - 1);
  // At the largest size, each problem that a partial assignment leaves is solved only once.
  add_partition_matroids(cases, most_with_ties + 1, Assignments::OnlyEmpty);
  add_labelled_minors(cases, most);
  add_ties_and_certainties(cases, most_with_ties);
  add_close_probabilities(cases, most_with_ties, Assignments::Every);
  add_drawn_instances(cases, partitions, seed, drawn);
  if (effort == Effort::Deep) {
    constexpr int kOrders = 2;
    constexpr int kMoreOrders = 20;
    add_sampled_orders(cases, 8, kOrders, seed, Assignments::Every);
    add_sampled_orders(cases, 8, kMoreOrders, seed, Assignments::OnlyEmpty);
    cases.scope += fmt::format(
        "; every matroid on 8 elements under {} sampled orders, and with nothing known "
        "under {} more",
        kOrders, kMoreOrders);
  }
  return cases;
}

}  // namespace

Claim opt1_optimal() {
  return {
      .id = "opt1-optimal",
      .paper = {"Lemma 3", "OPT1BOptimal"},
      .statement =
          "On any matroid and after any partial assignment, OPT1 makes at most B tests, "
          "and no strategy of at most B tests is likelier to find a 1-certificate.",
      .method =
          "OPT1's strategy is evaluated exactly and set against a dynamic program that tries "
          "every test in every state and knows no order. Assignments that leave the same "
          "function are one case. Ties are broken both ways.",
      .binding_when = "for some B, some first test is strictly worse than the best",
      .figure = {"OPT1's chance over the best chance", Figure::Worse::Lower, "exactly 1"},
      .mutants = all_opt1_mutants(),
      .suite = opt1_optimal_suite,
      .domain = small_matroids(6),
      .check = check_opt1_optimal,
  };
}

}  // namespace mbt::paper
