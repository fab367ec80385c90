// The paper's ALG, run once against a source of outcomes.
//
// ALG works in phases l = 0, 1, 2, ... until it holds a certificate. Phase l runs two strategies on
// the instance that is left: OPT1 with 2^l tests, which looks for a 1-certificate, and then
// SteepestAscent with an expected budget of 6 * 2^l, which looks for a 0-certificate. Both are
// planned from what was known at the start of the phase, and a variable that both want is tested
// once. The run ends, because OPT1 alone decides f once its budget covers every variable.
#include "src/algorithms/alg.hpp"

#include "src/algorithms/opt1.hpp"
#include "src/algorithms/test_log.hpp"
#include "src/core/requirements.hpp"

namespace mbt {
namespace {

void run_phase(const Instance& instance, int phase, TestLog& log, const CoinSource& coins,
               const AlgSettings& settings) {
  const Residual rest = residual(instance, log.known());
  const PhaseBudgets budgets = budgets_of_phase(phase, settings);
  const auto stops_early = [&] {
    return settings.stop == AlgStop::AtCertificate && log.has_certificate();
  };

  const Opt1Walk walk(rest.instance, settings.ties.variables);
  Opt1Walk::State state = walk.start();
  for (int spent = 0; spent < budgets.opt1 && walk.next_test(state) && !stops_early(); ++spent) {
    state = walk.after(state, log.test(rest.original[*walk.next_test(state)]));
  }
  if (stops_early()) return;

  const Strategy ascent =
      steepest_ascent(rest.instance, budgets.ascent, settings.ties, settings.solver);
  for (NodeId id = ascent.root(); id != Strategy::kStop && !stops_early();) {
    const Strategy::Node& node = ascent.node(id);
    const bool one = node.kind == Strategy::Kind::Coin ? coins(ascent.heads_probability(id))
                                                       : log.test(rest.original[node.variable]);
    id = one ? node.on_one : node.on_zero;
  }
}

}  // namespace

void require_alg_input(const Instance& instance, const AlgSettings& settings) {
  const char* name = settings.stop == AlgStop::AtCertificate ? "alg-eager" : "alg";
  require_partition(instance, name);
  require_unit_costs(instance, name);
  require_budget(settings.ascent_factor);
}

Assignment run_alg(const Instance& instance, const OutcomeSource& outcomes, const CoinSource& coins,
                   const AlgSettings& settings) {
  require_alg_input(instance, settings);
  TestLog log(instance, outcomes);
  for (int phase = 0; !log.has_certificate(); ++phase) {
    run_phase(instance, phase, log, coins, settings);
  }
  return log.known();
}

}  // namespace mbt
