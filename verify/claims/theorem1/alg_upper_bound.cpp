// Checks the paper's equation (4), E[ALG] <= 14 + 14 * (the sum of 2^l mu_l). The argument that the
// paper gives for it is checked separately, in phase_cost.cpp.
#include <fmt/format.h>

#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/claims/lemma5_latency/alg_runs.hpp"

namespace mbt::paper {
namespace {

constexpr int kConstant = 14;

Rational sum_over_last_phases(const AlgRun& run) {
  Rational sum = 0;
  for (int phase = 0; phase < run.phases(); ++phase) {
    sum += two_to_the(phase) * (run.unfinished_after(phase - 1) - run.unfinished_after(phase));
  }
  return sum;
}

Outcome check_alg_upper_bound(const Case& given, const CheckSettings& settings) {
  require_theorem_instance(given.instance);
  const Rational constant = settings.constant.value_or(kConstant);
  const std::vector<AlgRun> runs = analyse_runs(given, settings);
  Outcome outcome;
  outcome.count_case(given.instance.size() > constant * (1 + runs.front().gamma()));
  outcome.raise_figure(runs.front().analysis.expected_cost / (1 + runs.front().gamma()));
  for (const AlgRun& run : runs) {
    const Quantity bound{"c + c * sum of 2^l mu_l", constant * (1 + run.gamma())};
    const std::string context = fmt::format("over {} phases", run.phases());
    locate(outcome.require({"equation (4), the inequality",
                            {"E[cost of ALG]", run.analysis.expected_cost},
                            Relation::AtMost,
                            bound}),
           context, run.ties);
    locate(outcome.require(
               {"equation (4), the equality",
                {"sum of c 2^l Pr[ALG ends in phase l]", constant * sum_over_last_phases(run)},
                Relation::Equal,
                bound}),
           context, run.ties);
  }
  return outcome;
}

/// Returns an instance on which ALG spends its whole budget for `phases` phases. OPT1 and
/// SteepestAscent work on different classes, so they share no test.
Instance wasteful(int phases) {
  const int tests = (1 << phases) - 1;
  return Instance::partition({class_of_groups(tests, {{1, tests}}),
                              class_of_groups(6 * tests, {{fraction(9999, 10000), 6 * tests}})});
}

Suite alg_upper_bound_suite(Effort effort, std::uint64_t seed) {
  const int phases = by_effort(effort, 3, 4, 6);
  Suite cases = long_run_suite(effort, seed + 3, by_effort(effort, 0, 15, 150));
  cases.add(phases, [](std::size_t index) { return Case{wasteful(static_cast<int>(index) + 1)}; });
  cases.scope += fmt::format(
      " Then instances on which ALG spends its whole budget for 1 to {} "
      "phases.",
      phases);
  return cases;
}

}  // namespace

Claim alg_upper_bound_claim() {
  return {.id = "alg-upper-bound",
          .kind = Claim::Kind::Step,
          .paper = {"Proof of Theorem 1", "ubALG"},
          .statement = "ALG's expected cost is at most 14 + 14 * sum of 2^l mu_l.",
          .method =
              "Computes the expected cost and every mu_l exactly, under three sets of tie "
              "rules, and checks both the inequality and the equality of the display.",
          .binding_when = "n exceeds the bound.",
          .rests_on = {"phase-cost-repaired"},
          .figure = {"least constant", Figure::Worse::Higher, "at most 14"},
          .constant = kConstant,
          .mutants = {large_ascent_mutant(), {"constant-12", "Has 12 in place of 14.", 12}},
          .suite = alg_upper_bound_suite,
          .domain = long_run_domain(),
          .check = check_alg_upper_bound};
}

}  // namespace mbt::paper
