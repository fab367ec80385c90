// Checks the middle of Theorem 1's proof, which bounds Gamma, the sum of 2^l mu_l, by a multiple of
// the optimal cost.
//
// The proof subtracts a multiple of Gamma from both sides without saying that Gamma is finite. It
// is finite, since OPT1 alone decides f once its budget covers all variables.
#include <fmt/format.h>

#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/claims/lemma5_latency/alg_runs.hpp"

namespace mbt::paper {
namespace {

void require_chain(const AlgRun& run, const OptRun& opt, int size, Outcome& outcome) {
  const Quantity gamma{"Gamma", run.gamma()};
  const Rational optimum = opt.expected_cost();
  const std::string context = fmt::format("with E[cost of OPT] = {}", to_display(optimum));
  const auto require = [&](const char* name, const char* label, const auto& bound) {
    const auto inequality = [&](const Rational& e) {
      return Inequality{name, gamma, Relation::AtMost, {label, bound(e)}};
    };
    locate(require_with_e(outcome, inequality), context, run.ties);
  };
  require("the bound on Gamma", "2 E[cost of OPT] / (1 - 2/e)",
          [&](const Rational& e) -> Rational { return 2 * optimum / (1 - 2 / e); });
  require("the chain's last line", "2 Gamma / e + 2 E[cost of OPT] - 1",
          [&](const Rational& e) -> Rational { return 2 * gamma.value / e + 2 * optimum - 1; });
  require("the chain's first line", "mu_0 + 2 Gamma / e + sum of 2^l mu*_l over l >= 1",
          [&](const Rational& e) -> Rational {
            return run.unfinished_after(0) + 2 * gamma.value / e + opt.weighted_tail();
          });
  locate(outcome.require({"Gamma is a finite sum",
                          {"2^l for the last phase l", two_to_the(run.phases() - 1)},
                          Relation::Below,
                          {"2 n", 2 * size}}),
         context, run.ties);
}

Outcome check_gamma_bound(const Case& given, const CheckSettings& settings) {
  require_theorem_instance(given.instance);
  const std::vector<AlgRun> runs = analyse_runs(given, settings);
  const OptRun opt(given.instance, TieOrder::EarlierFirst, settings.solver);
  Outcome outcome;
  outcome.count_case(given.instance.size() > 4 * opt.expected_cost());
  outcome.raise_figure(runs.front().gamma() / opt.expected_cost());
  for (const AlgRun& run : runs) require_chain(run, opt, given.instance.size(), outcome);
  return outcome;
}

}  // namespace

Claim gamma_bound_claim() {
  return {.id = "gamma-bound",
          .kind = Claim::Kind::Step,
          .paper = {"Proof of Theorem 1", "thm:maintheorem"},
          .statement = "Gamma, the sum of 2^l mu_l, is finite and at most 2 E[OPT] / (1 - 2/e).",
          .method =
              "Computes Gamma and the optimum exactly, and checks the first and last line of "
              "the proof's chain, its conclusion, and that ALG ends once 2^l >= n.",
          .binding_when = "n > 4 E[OPT]. Gamma is below 2 n, so it cannot fail by much otherwise.",
          .rests_on = {"latency", "opt-lower-bound"},
          .figure = {"Gamma / E[OPT]", Figure::Worse::Higher, "at most 2 / (1 - 2/e) = 7.56..."},
          .mutants = {no_steepest_ascent_mutant()},
          .suite =
              [](Effort effort, std::uint64_t seed) {
                return long_run_suite(effort, seed + 4, by_effort(effort, 0, 15, 150));
              },
          .domain = long_run_domain(),
          .check = check_gamma_bound};
}

}  // namespace mbt::paper
