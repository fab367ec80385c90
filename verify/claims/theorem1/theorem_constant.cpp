// Does the last line of Theorem 1's proof follow from the lines before it?
//
// This is a question about the argument, so the real ALG has no part in it. OPT is the real one,
// and mu_l and E[ALG] are as large as the earlier lines allow. If those numbers break the last
// line, it does not follow; whether ALG meets it anyway is theorem-bound-as-printed.
#include <fmt/format.h>

#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma5_latency/alg_runs.hpp"

namespace mbt::paper {
namespace {

constexpr int kPrinted = 14;
constexpr int kRepaired = 28;

/// Selects the recurrence for mu_l: that of Lemma 5 as stated, or the sharper one in its proof. A
/// refutation uses `Sharper`, so that its numbers meet everything that the paper derives. The
/// repaired line is confirmed with `Stated`, which bounds every sequence that the lemma allows.
enum class Recurrence { Stated, Sharper };

/// Returns Gamma if mu_0 = 1 and the recurrence holds with equality. Gamma times 1 - 2/e equals 1 +
/// weight * (the sum of 2^l mu*_l over l >= 1), so comparing Gamma with a multiple of 1 / (1 - 2/e)
/// is monotone in e, as require_with_e() needs.
Rational largest_gamma(const OptRun& opt, Recurrence recurrence, const Rational& e) {
  const Rational weight = recurrence == Recurrence::Sharper ? Rational(1 - 1 / e) : Rational(1);
  const int last = opt.phases();
  Rational unfinished = 1;
  Rational gamma = 0;
  for (int phase = 0; phase < last; ++phase) {
    gamma += two_to_the(phase) * unfinished;
    unfinished = unfinished / e + weight * opt.unfinished_before(phase + 1);
  }
  return gamma + two_to_the(last) * unfinished / (1 - 2 / e);
}

Outcome check_theorem_constant(const Case& given, Solver solver, Recurrence recurrence,
                               const Rational& constant) {
  require_theorem_instance(given.instance);
  const OptRun opt(given.instance, TieOrder::EarlierFirst, solver);
  const Rational optimum = opt.expected_cost();
  Outcome outcome;
  outcome.count_case(opt.weighted_tail() > 0);
  // The figure uses a rational just below e. It is still exact for the stated recurrence, where e
  // cancels, and a little low for the sharper one.
  const Rational below_e = e_for_display();
  outcome.raise_figure(14 * largest_gamma(opt, recurrence, below_e) * (1 - 2 / below_e) / optimum);
  Violation* violation = require_with_e(outcome, [&](const Rational& e) {
    return Inequality{"the last line follows from the lines before it",
                      {"the E[cost of ALG] that the earlier lines allow",
                       14 + 14 * largest_gamma(opt, recurrence, e)},
                      Relation::AtMost,
                      {fmt::format("14 + {} E[cost of OPT] / (1 - 2/e)", to_string(constant)),
                       14 + constant * optimum / (1 - 2 / e)}};
  });
  if (violation != nullptr) {
    violation->context = fmt::format(
        "with the real OPT (expected cost {}), mu_0 = 1, and equality in (4) and in the "
        "recurrence of Lemma 5{}",
        to_string(optimum), recurrence == Recurrence::Sharper ? ", in its sharper form" : "");
    violation->strategies = {{"OPT", opt.strategy()}};
  }
  return outcome;
}

}  // namespace

Claim theorem_constant_claim() {
  return {
      .id = "theorem-constant",
      .kind = Claim::Kind::Step,
      .paper = {"Proof of Theorem 1", "thm:maintheorem"},
      .statement =
          "The proof's last line, E[ALG] <= 14 + 14 E[OPT] / (1 - 2/e), follows from the "
          "inequalities before it.",
      .method =
          "Takes a real OPT, and the largest mu_l and E[ALG] that (4) and the sharper form "
          "of Lemma 5 allow. These meet every earlier line; do they meet the last?",
      .binding_when = "OPT can need two tests.",
      .figure = {"least constant, rounded down", Figure::Worse::Higher, "at most 14"},
      .constant = kPrinted,
      .suite = optimum_suite,
      .domain = optimum_domain(),
      .check =
          [](const Case& given, const CheckSettings& settings) {
            return check_theorem_constant(given, settings.solver, Recurrence::Sharper,
                                          settings.constant.value_or(kPrinted));
          },
      .finding =
          Finding{.paper_says = "From Gamma <= 2 E[OPT] / (1 - 2/e) and (4), it concludes that "
                                "E[ALG] <= 14 + 14 E[OPT] / (1 - 2/e).",
                  .what_happens = "The last line loses the factor 2 of the bound on Gamma. There "
                                  "are values that meet all earlier lines and break this one. They "
                                  "are not those of ALG, which `theorem-bound-as-printed` checks.",
                  .repair = "Write 28 for the second 14; the theorem claims only O(1). Or "
                            "keep the factor 1 - 1/e that the proof of Lemma 5 derives and then "
                            "drops. That gives Gamma <= (1 + 1 / (1 - 2/e)) E[OPT] - 1, so E[ALG] "
                            "<= 67 E[OPT]. The paper gives no such figure: 67 is the ratio that we "
                            "read from its last line, and it is true after all.",
                  .survives_if = {"approximation-ratio", "theorem-constant-repaired"},
                  .weight = Finding::Weight::Minor,
                  .title = "The last line loses a factor of 2"},
      .certificates = optimal_cost_certificate};
}

Claim theorem_constant_repaired_claim() {
  return {.id = "theorem-constant-repaired",
          .kind = Claim::Kind::Step,
          .paper = {"Proof of Theorem 1", "thm:maintheorem"},
          .statement = "E[ALG] <= 14 + 28 E[OPT] / (1 - 2/e) follows from Lemma 5 and (4).",
          .method = "Takes a real OPT, and the largest mu_l and E[ALG] that those two allow.",
          .binding_when = "OPT can need two tests.",
          .rests_on = {"latency", "alg-upper-bound", "opt-lower-bound"},
          .figure = {"least constant", Figure::Worse::Higher, "at most 28"},
          .constant = kRepaired,
          .mutants = {{"constant-27", "Has 27 in place of 28.", 27}},
          .suite = optimum_suite,
          .domain = optimum_domain(),
          .check =
              [](const Case& given, const CheckSettings& settings) {
                return check_theorem_constant(given, settings.solver, Recurrence::Stated,
                                              settings.constant.value_or(kRepaired));
              },
          .origin = Claim::Origin::Repair};
}

}  // namespace mbt::paper
