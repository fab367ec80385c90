// Checks the paper's argument for inequality (4), which charges 14 * 2^l to a run of ALG that ends
// in phase l.
//
// The budgets bound the expected cost of a phase, given that it starts. But a run that spends more
// in a phase is more likely to end there, so the bound need not hold given that the run ends in it.
// Our repair charges each phase to the runs that start it.
#include <fmt/format.h>

#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/claims/lemma5_latency/alg_runs.hpp"

namespace mbt::paper {
namespace {

constexpr int kPerRun = 14;
constexpr int kPerPhase = 7;

/// The probability of an event, such as ending in phase l, and the expectation of a cost that
/// counts only on that event. Their quotient is the expected cost given the event.
struct Charge {
  Rational probability;
  Rational cost;
};

Charge runs_ending(const AlgRun& run, int phase) {
  return {run.unfinished_after(phase - 1) - run.unfinished_after(phase),
          run.phase(phase).cost_of_runs_ending};
}

Charge phases_started(const AlgRun& run, int phase) {
  return {run.unfinished_after(phase - 1), run.phase(phase).cost};
}

/// One way to charge the phases: the paper's argument, or our repair.
struct Reading {
  const char* name;
  const char* label;
  int constant;
  Charge (*charge)(const AlgRun&, int phase);
};

Outcome check_phase_cost(const Reading& reading, const Case& given, const CheckSettings& settings) {
  const Rational constant = settings.constant.value_or(reading.constant);
  const std::vector<AlgRun> runs = analyse_runs(given, settings);
  Outcome outcome;
  bool binding = false;
  for (const AlgRun& run : runs) {
    for (int phase = 0; phase < run.phases(); ++phase) {
      const Charge charge = reading.charge(run, phase);
      if (charge.probability == 0) continue;
      const Rational cost = charge.cost / charge.probability;
      const Rational allowed = constant * two_to_the(phase);
      binding = binding || given.instance.size() > allowed;
      if (&run == &runs.front()) outcome.raise_figure(cost / two_to_the(phase));
      Violation* violation = outcome.require({reading.name,
                                              {reading.label, cost},
                                              Relation::AtMost,
                                              {to_string(constant) + " * 2^l", allowed}});
      locate(violation,
             fmt::format("for l = {}, on an event of probability about {}", phase,
                         to_decimal(charge.probability, 3)),
             run.ties);
      if (violation != nullptr && settings.mutant.empty()) {
        const Rational budget = AlgSettings().ascent_factor * two_to_the(phase);
        violation->strategies = {
            {fmt::format("SteepestAscent with the budget {}, if nothing is known",
                         to_string(budget)),
             steepest_ascent(given.instance, budget, run.ties, settings.solver)}};
      }
    }
  }
  outcome.count_case(binding);
  return outcome;
}

/// Returns an OR whose 0-certificate needs every test. SteepestAscent tosses a coin and then tests
/// either nothing or everything, the latter rarely enough to keep to its budget.
Instance all_or_nothing(int size) { return one_class(1, {{fraction(1, 1000), size}}); }

Suite phase_cost_suite(Effort effort, std::uint64_t seed) {
  const int longest = by_effort(effort, 20, 40, 100);
  Suite cases = long_run_suite(effort, seed + 2, by_effort(effort, 0, 15, 150));
  cases.add(longest,
            [](std::size_t index) { return Case{all_or_nothing(static_cast<int>(index) + 1)}; });
  cases.scope += fmt::format(" Then the OR of 1 to {} variables at 1/1000.", longest);
  return cases;
}

std::vector<Exhibit> phase_cost_exhibits(const Case& /*worst*/, Effort /*effort*/) {
  Table table{.columns = {"variables", "chance of ending in phase 0", "expected cost of phase 0",
                          "the same, given that ALG ends in it"},
              .rows = {}};
  for (const int size : {10, 20, 40, 80}) {
    const AlgRun run{.ties = {}, .analysis = analyse_alg(all_or_nothing(size))};
    const Charge ending = runs_ending(run, 0);
    table.rows.push_back({Rational(size), ending.probability, run.phase(0).cost,
                          Rational(ending.cost / ending.probability)});
  }
  return {{"The cost of the runs that end early",
           "An OR of variables at 1/1000. The proof charges 14 for a run that ends in phase 0.",
           std::move(table)}};
}

}  // namespace

Claim phase_cost_claim() {
  static constexpr Reading kPrinted = {"a run that ends in phase l costs at most c 2^l",
                                       "E[cost of ALG | it ends in phase l]", kPerRun, runs_ending};
  return {
      .id = "phase-cost",
      .kind = Claim::Kind::Step,
      .paper = {"Proof of Theorem 1, (4)", "ubALG"},
      .statement = "Given that ALG ends in phase l, its expected cost is at most 14 * 2^l.",
      .method =
          "Computes, over outcomes and coins, the chance of ending in each phase and the "
          "expected total cost of the runs that do.",
      .binding_when = "ALG can end in a phase l with n > 14 * 2^l.",
      .figure = {"conditional cost over 2^l", Figure::Worse::Higher, "at most 14"},
      .constant = kPerRun,
      .suite = phase_cost_suite,
      .domain = long_run_domain(),
      .check =
          [](const Case& given, const CheckSettings& settings) {
            return check_phase_cost(kPrinted, given, settings);
          },
      .finding =
          Finding{
              .paper_says = "Phases 0 to l cost at most 14 * 2^l in expectation. The proof gets "
                            "(4) by weighting that with the chance of ending in phase l.",
              .what_happens =
                  "The runs that end in phase l can cost far more than the 14 * 2^l that the proof "
                  "charges them. That bound is on the plain expectation, and the weighting needs "
                  "it given that ALG ends in phase l. SteepestAscent may toss a coin and then test "
                  "a whole class, so the runs that end early are the costly ones: their cost can "
                  "be n, however large.",
              .repair = "Charge each phase to the runs that start it. Phase l starts with "
                        "probability mu_(l-1) and then costs at most 7 * 2^l in expectation. The "
                        "sum is 7 + 14 * sum of 2^l mu_l, which is 7 below (4).",
              .survives_if = {"approximation-ratio", "alg-upper-bound", "phase-cost-repaired"},
              .title = "The phases are charged to the wrong runs"},
      .exhibits = phase_cost_exhibits};
}

Claim phase_cost_repaired_claim() {
  static constexpr Reading kRepaired = {"a phase l that starts costs at most c 2^l",
                                        "E[cost of phase l | it starts]", kPerPhase,
                                        phases_started};
  return {.id = "phase-cost-repaired",
          .kind = Claim::Kind::Step,
          .paper = {"Proof of Theorem 1, (4)", "ubALG"},
          .statement =
              "Given that ALG starts phase l, that phase costs at most 7 * 2^l in "
              "expectation.",
          .method = "Computes the expected cost of each phase over outcomes and coins.",
          .binding_when = "ALG can start a phase l with n > 7 * 2^l.",
          .rests_on = {"opt1-optimal", "steepest-ascent"},
          .figure = {"cost of a phase over 2^l", Figure::Worse::Higher, "at most 7"},
          .constant = kPerPhase,
          .mutants = {large_ascent_mutant(),
                      {"constant-6.9", "Allows a phase 6.9 * 2^l.", fraction(69, 10)}},
          .suite = phase_cost_suite,
          .domain = long_run_domain(),
          .check =
              [](const Case& given, const CheckSettings& settings) {
                return check_phase_cost(kRepaired, given, settings);
              },
          .origin = Claim::Origin::Repair};
}

}  // namespace mbt::paper
