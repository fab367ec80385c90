// Theorem 1: ALG costs at most a constant times the optimum.
//
// The proof's last line, 14 + 14 E[OPT] / (1 - 2/e), does not follow from the lines before it (see
// theorem_constant.cpp), and a step of its own asks whether ALG meets it all the same. The ratio
// that it implies does follow, from the sharper form of Lemma 5 and the repaired cost of the
// phases.
#include <fmt/format.h>

#include <mbt/optimum.hpp>

#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/claims/lemma5_latency/alg_runs.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

/// The ratio that the proof's last line implies: 14 + 14 / (1 - 2/e) = 66.98..., rounded up.
constexpr int kRatio = 67;
constexpr int kPrintedWeight = 14;

Mutant test_everything() { return {"test-everything", "Tests all variables, whatever it sees."}; }

struct Cost {
  TieRules ties;
  Quantity expected;
};

std::vector<Cost> costs_of_alg(const Case& given, const CheckSettings& settings) {
  if (settings.mutant == test_everything().name) {
    Strategy chain;
    for (int variable = 0; variable < given.instance.size(); ++variable) {
      chain.add_test(variable, chain.root(), chain.root());
    }
    return {{{}, {"the cost of testing everything", evaluate(given.instance, chain).cost}}};
  }
  std::vector<Cost> costs;
  for (const AlgRun& run : analyse_runs(given, settings)) {
    costs.push_back({run.ties, {"E[cost of ALG]", run.analysis.expected_cost}});
  }
  return costs;
}

Inequality last_line(const Quantity& cost, const Rational& weight, const Rational& optimum,
                     const Rational& e) {
  return {"ALG is within the bound of the proof's last line",
          cost,
          Relation::AtMost,
          {fmt::format("14 + {} E[cost of OPT] / (1 - 2/e)", to_string(weight)),
           14 + weight * optimum / (1 - 2 / e)}};
}

void explain(Violation* violation, const Rational& optimum, const TieRules& ties) {
  locate(violation, fmt::format("with E[cost of OPT] = {}", to_display(optimum)), ties);
}

Outcome check_approximation_ratio(const Case& given, const CheckSettings& settings) {
  require_theorem_instance(given.instance);
  const Rational ratio = settings.constant.value_or(kRatio);
  const Rational optimum = optimal_cost(given.instance, settings.solver).cost;
  const std::vector<Cost> costs = costs_of_alg(given, settings);
  Outcome outcome;
  outcome.count_case(given.instance.size() > ratio * optimum);
  outcome.raise_figure(costs.front().expected.value / optimum);
  for (const Cost& cost : costs) {
    explain(outcome.require({"ALG is within the constant factor",
                             cost.expected,
                             Relation::AtMost,
                             {"c E[cost of OPT]", ratio * optimum}}),
            optimum, cost.ties);
  }
  return outcome;
}

Outcome check_as_printed(const Case& given, const CheckSettings& settings) {
  require_theorem_instance(given.instance);
  const Rational weight = settings.constant.value_or(kPrintedWeight);
  const Rational optimum = optimal_cost(given.instance, settings.solver).cost;
  const std::vector<Cost> costs = costs_of_alg(given, settings);
  Outcome outcome;
  outcome.count_case(holds_for_e([&](const Rational& e) {
    return !last_line({"n", given.instance.size()}, weight, optimum, e).holds();
  }));
  outcome.raise_figure((costs.front().expected.value - 14) / optimum);
  for (const Cost& cost : costs) {
    const auto printed = [&](const Rational& e) {
      return last_line(cost.expected, weight, optimum, e);
    };
    explain(require_with_e(outcome, printed), optimum, cost.ties);
  }
  return outcome;
}

Suite suite_with(Effort effort, std::uint64_t seed, std::size_t drawn) {
  std::vector<Case> built = cases_of({
      one_class(121, {{1, 120}, {0}}),
      Instance::partition({hidden_zeros(1, 62)}),
      near_four(62),
  });
  const Suite longer = long_run_suite(effort, seed, drawn);
  Suite cases{.scope = fmt::format("{} built and {} drawn instances of up to {} variables, on most "
                                   "of which one test nearly always settles f. Also {}",
                                   built.size(), drawn, cheap_optimum_domain().max_variables,
                                   longer.scope)};
  cases.add(std::move(built));
  add_drawn_instances(cases, cheap_optimum_domain(), seed, drawn);
  cases.add(longer.size, longer.at);
  return cases;
}

}  // namespace

Claim approximation_ratio_claim() {
  return {.id = "approximation-ratio",
          .paper = {"Theorem 1", "thm:maintheorem"},
          .statement =
              "On a partition matroid, ALG's expected cost is at most a constant times "
              "the optimum. The paper names no constant; 67 is our reading of its proof.",
          .method =
              "Computes the expected cost of ALG exactly, over outcomes and coins and under "
              "three sets of tie rules, and the optimum over all strategies.",
          .binding_when = "n exceeds the constant times E[OPT], so testing everything would fail.",
          .rests_on = {"latency", "opt1-optimal", "steepest-ascent", "alg-upper-bound",
                       "opt-lower-bound", "gamma-bound"},
          .figure = {"E[ALG] / E[OPT]", Figure::Worse::Higher, "at most 67"},
          .constant = kRatio,
          .mutants = {no_steepest_ascent_mutant(), test_everything()},
          .suite =
              [](Effort effort, std::uint64_t seed) {
                return suite_with(effort, seed, by_effort(effort, 4, 30, 1500));
              },
          .domain = cheap_optimum_domain(),
          .check = check_approximation_ratio,
          .certificates = optimal_cost_certificate};
}

Claim theorem_bound_as_printed_claim() {
  return {.id = "theorem-bound-as-printed",
          .kind = Claim::Kind::Step,
          .paper = {"Proof of Theorem 1", "thm:maintheorem"},
          .statement =
              "ALG meets the bound that the proof's last line prints, E[ALG] <= 14 + 14 "
              "E[OPT] / (1 - 2/e). Whether the proof gives it is theorem-constant.",
          .method = "Computes both expected costs exactly, as approximation-ratio does.",
          .binding_when = "n exceeds the printed bound.",
          .figure = {"(E[ALG] - 14) / E[OPT]", Figure::Worse::Higher,
                     "at most 14 / (1 - 2/e) = 52.98..."},
          .constant = kPrintedWeight,
          .mutants = {test_everything(), no_steepest_ascent_mutant()},
          .suite =
              [](Effort effort, std::uint64_t seed) {
                return suite_with(effort, seed + 1, by_effort(effort, 0, 5, 60));
              },
          .domain = cheap_optimum_domain(),
          .check = check_as_printed};
}

}  // namespace mbt::paper
