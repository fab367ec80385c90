// Checks each relation in the paper's equation (5), which bounds the optimal cost from below. The
// last one is mu*_0 = 1, which holds only if f is not constant.
#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma5_latency/alg_runs.hpp"

namespace mbt::paper {
namespace {

Rational half() { return fraction(1, 2); }

Rational cost_rounded_down(const OptRun& opt) {
  Rational sum = 0;
  for (int phase = opt.phases() - 1; phase >= 0; --phase) {
    sum += two_to_the(phase) * (opt.unfinished_before(phase) - opt.unfinished_before(phase + 1));
  }
  return sum;
}

Outcome check_opt_lower_bound(const Case& given, const CheckSettings& settings) {
  require_theorem_instance(given.instance);
  const Rational weight = settings.constant.value_or(half());
  Outcome outcome;
  for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
    const OptRun opt(given.instance, ties, settings.solver);
    const Quantity cost{"E[cost of OPT]", opt.expected_cost()};
    const Quantity rounded{"sum of 2^l (mu*_l - mu*_(l+1))", cost_rounded_down(opt)};
    const Quantity first{"mu*_0", opt.unfinished_before(0)};
    const Rational tail = opt.weighted_tail();
    outcome.count_case(tail > 0);
    if (tail > 0) outcome.lower_figure((cost.value - 1) / tail);
    for (const Inequality& link : std::vector<Inequality>{
             {"equation (5), the first inequality", cost, Relation::AtLeast, rounded},
             {"equation (5), the second inequality",
              rounded,
              Relation::AtLeast,
              {"mu*_0 + c * sum of 2^l mu*_l over l >= 1", first.value + weight * tail}},
             {"OPT always makes a test", first, Relation::Equal, {"certainty", 1}}}) {
      if (Violation* violation = outcome.require(link)) {
        violation->strategies = {{"OPT", opt.strategy()}};
      }
    }
  }
  return outcome;
}

}  // namespace

Claim opt_lower_bound_claim() {
  return {.id = "opt-lower-bound",
          .kind = Claim::Kind::Step,
          .paper = {"Proof of Theorem 1", "lbOPT"},
          .statement =
              "If f is not constant, then mu*_0 = 1, and OPT's expected cost is at least "
              "1 + (1/2) * sum of 2^l mu*_l over l >= 1.",
          .method =
              "Computes the cost distribution of two optimal strategies exactly, and checks "
              "each link of the display.",
          .binding_when = "OPT can need two tests.",
          .figure = {"greatest weight of the sum", Figure::Worse::Lower, "at least 1/2"},
          .constant = half(),
          .mutants = {{"weight-0.51", "Has 0.51 in place of 1/2.", fraction(51, 100)}},
          .suite = optimum_suite,
          .domain = optimum_domain(),
          .check = check_opt_lower_bound,
          .certificates = optimal_cost_certificate};
}

}  // namespace mbt::paper
