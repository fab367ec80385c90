// Checks the remark after Lemma 4: with the same budget, SteepestAscent is within a constant factor
// of the best chance q*.
//
// The paper names no constant. Concavity gives q*(B/6) >= q*(B)/6, so Lemma 4 gives (1 - 1/e)/6.
#include <fmt/format.h>

#include <mbt/optimum.hpp>

#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/claims/lemma4_ascent/ascent.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

constexpr int kMp0Factor = 6;

Outcome check_mp0_approximation(const Case& given, const CheckSettings& settings) {
  const Rational factor = settings.constant.value_or(kMp0Factor);
  const TieRules ties = tie_rules_for(given).front();
  const AscentProfile profile(given.instance, ties, settings.solver);
  const Curve best = frontier(given.instance, settings.solver);
  const Rational budget = pinned_budget(given).value_or(profile.hardest_budget(best, 1));
  const AscentRun run = run_ascent(given.instance, budget, ties, settings);
  const Rational benchmark = best.at(budget);
  Outcome outcome;
  outcome.count_case(budget < profile.useful_budget() && benchmark > 0);
  if (benchmark > 0) outcome.lower_figure(run.measured.zero_certificate / benchmark);
  Violation* violation = require_with_e(outcome, [&](const Rational& e) {
    return Inequality{"SteepestAscent is within a constant of the optimum at the same budget",
                      {"Pr[SteepestAscent finds a 0-certificate]", run.measured.zero_certificate},
                      Relation::AtLeast,
                      {"(1 - 1/e) q*(B) / c", (1 - 1 / e) * benchmark / factor}};
  });
  if (violation != nullptr) {
    locate_at_budget(violation, budget, ties);
    violation->strategies = {{"SteepestAscent at B", run.strategy},
                             {"the best strategy at B",
                              flatten(frontier_strategy(given.instance, budget, settings.solver))}};
  }
  return outcome;
}

Suite mp0_approximation_suite(Effort effort, std::uint64_t seed) {
  const std::size_t drawn = by_effort(effort, 8, 100, 1000);
  Suite cases{.scope = fmt::format("All budgets on instances built against the split, and on {} "
                                   "drawn instances of up to {} variables.",
                                   drawn, ascent_domain().max_variables)};
  cases.add(hard_splits());
  add_drawn_instances(cases, ascent_domain(), seed + 1, drawn);
  return cases;
}

}  // namespace

Claim mp0_approximation_claim() {
  return {.id = "mp0-approximation",
          .kind = Claim::Kind::Step,
          .paper = {"Remark after Lemma 4", "TableKeyLemma"},
          .statement =
              "With the same budget, SteepestAscent finds a 0-certificate at least a "
              "constant times as often as the best strategy. Lemma 4 and concavity give "
              "(1 - 1/e)/6.",
          .method =
              "Finds the hardest of all budgets as steepest-ascent does, and measures the "
              "algorithm there.",
          .binding_when = "B is too small to buy all useful tests, and q*(B) > 0.",
          .rests_on = {"steepest-ascent"},
          .figure = {"share of q*(B)", Figure::Worse::Lower, "at least (1 - 1/e)/6 = 0.105..."},
          .constant = kMp0Factor,
          .constant_is_positive = true,
          .mutants = {equal_split_mutant(), {"factor-2", "Has 2 in place of 6.", 2}},
          .suite = mp0_approximation_suite,
          .domain = ascent_domain(),
          .check = check_mp0_approximation};
}

}  // namespace mbt::paper
