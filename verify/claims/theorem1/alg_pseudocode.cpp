// Follows the paper's pseudocode for ALG line by line, on one input at a time.
//
// The pseudocode updates sigma, the known outcomes, only at the end of a phase. So SteepestAscent
// plans without OPT1's outcomes, and may ask for a variable again. This transcription shares no
// loop with the library's run_alg(), and must end with the same sigma when given the same coins.
#include <fmt/format.h>

#include <algorithm>

#include "src/core/random.hpp"
#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/describe.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/claims/lemma5_latency/alg_runs.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kTestsAgain = "tests-again";
constexpr const char* kForgetsOpt1 = "forgets-opt1";
constexpr int kRealizations = 6;

struct Trace {
  Assignment sigma;
  std::vector<int> times_tested;
  /// Whether OPT1 and SteepestAscent asked for the same variable in some phase.
  bool overlapped = false;
};

void run_phase(const Instance& instance, const Assignment& truth, int phase,
               const CoinSource& coins, const TieRules& ties, const CheckSettings& settings,
               Trace& trace) {
  const Residual rest = residual(instance, trace.sigma);
  const auto perform = [&](int variable) {
    ++trace.times_tested[rest.original[variable]];
    return truth[rest.original[variable]] == Value::One;
  };
  const Assignment by_opt1 =
      run(rest.instance, opt1(rest.instance, 1 << phase, ties.variables), perform, coins);
  const auto reuse_or_perform = [&](int variable) {
    const bool known = by_opt1[variable] != Value::Unknown;
    trace.overlapped = trace.overlapped || known;
    return known && settings.mutant != kTestsAgain ? by_opt1[variable] == Value::One
                                                   : perform(variable);
  };
  const Assignment by_ascent = run(
      rest.instance, steepest_ascent(rest.instance, 6 * two_to_the(phase), ties, settings.solver),
      reuse_or_perform, coins);
  for (int variable = 0; variable < rest.instance.size(); ++variable) {
    const bool from_opt1 = by_ascent[variable] == Value::Unknown && settings.mutant != kForgetsOpt1;
    trace.sigma[rest.original[variable]] = from_opt1 ? by_opt1[variable] : by_ascent[variable];
  }
}

/// Runs phases until there is a certificate. It gives up after the first phase with 2^l >= n, in
/// which OPT1 alone should decide f.
Trace follow_listing(const Instance& instance, const Assignment& truth, const CoinSource& coins,
                     const TieRules& ties, const CheckSettings& settings) {
  Trace trace{.sigma = nothing_known(instance), .times_tested = std::vector<int>(truth.size())};
  for (int phase = 0; (1 << phase) < 2 * instance.size(); ++phase) {
    run_phase(instance, truth, phase, coins, ties, settings, trace);
    if (certificate_of(instance, trace.sigma) != Certificate::None) break;
  }
  return trace;
}

/// Draws an input. Odd-numbered draws use fair coins instead of the probabilities, so that unlikely
/// runs are followed too.
Assignment realization(const Instance& instance, int number) {
  Random random(static_cast<std::uint64_t>(instance.size()), static_cast<std::uint64_t>(number));
  Assignment truth;
  for (const Variable& variable : instance.variables()) {
    const bool active = random.chance(number % 2 == 0 ? variable.p : fraction(1, 2));
    truth.push_back(active ? Value::One : Value::Zero);
  }
  return truth;
}

std::vector<Inequality> demands(const Instance& instance, const Assignment& truth,
                                const Trace& trace, const Assignment& by_library) {
  int misrecorded = 0;
  int different = 0;
  for (std::size_t i = 0; i < truth.size(); ++i) {
    if (trace.sigma[i] != (trace.times_tested[i] > 0 ? truth[i] : Value::Unknown)) ++misrecorded;
    if (trace.sigma[i] != by_library[i]) ++different;
  }
  const bool right = certificate_of(instance, trace.sigma) == certificate_of(instance, truth);
  const Quantity none{"none", 0};
  return {{"no variable is tested twice",
           {"most tests of one variable", std::ranges::max(trace.times_tested)},
           Relation::AtMost,
           {"one", 1}},
          {"sigma holds exactly the outcomes of the tests made",
           {"variables on which it does not", misrecorded},
           Relation::Equal,
           none},
          {"ALG returns f(x), at the latest once 2^l >= n",
           {"wrong or missing answers", right ? 0 : 1},
           Relation::Equal,
           none},
          {"the ALG that the other claims measure is the listing",
           {"variables on which their last sigmas differ", different},
           Relation::Equal,
           none}};
}

Outcome check_alg_pseudocode(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  require_theorem_instance(instance);
  const std::vector<TieRules> all_ties = tie_rules_for(given);
  Outcome outcome;
  for (int number = 0; number < kRealizations; ++number) {
    const TieRules& ties = all_ties[number % all_ties.size()];
    const auto seed = static_cast<std::uint64_t>(number);
    const Assignment truth = realization(instance, number);
    const Trace trace = follow_listing(instance, truth, seeded_coins(seed), ties, settings);
    const Assignment by_library =
        run_alg(instance, [&truth](int variable) { return truth[variable] == Value::One; },
                seeded_coins(seed), {.ties = ties, .solver = settings.solver});
    outcome.count_case(trace.overlapped);
    outcome.raise_figure(std::ranges::max(trace.times_tested));
    for (Inequality& demand : demands(instance, truth, trace, by_library)) {
      if (Violation* violation = outcome.require(std::move(demand))) {
        locate(violation, "on " + describe(instance, truth), ties);
      }
    }
  }
  return outcome;
}

}  // namespace

Claim alg_pseudocode_claim() {
  return {.id = "alg-pseudocode",
          .kind = Claim::Kind::Step,
          .paper = {"Listing of ALG", "alg:main_alg"},
          .statement =
              "With sigma updated only at the end of a phase, ALG tests no variable "
              "twice, records just what it tested, and returns f(x).",
          .method = fmt::format("Follows the listing on {} drawn realizations and coin sequences "
                                "per instance, and compares it with the ALG of the library.",
                                kRealizations),
          .binding_when = "SteepestAscent asks for a variable that OPT1 tested in the same phase.",
          .figure = {"most tests of one variable", Figure::Worse::Higher, "at most 1"},
          .mutants = {{kTestsAgain, "SteepestAscent does not reuse OPT1's outcomes."},
                      {kForgetsOpt1, "The update of sigma leaves out OPT1's outcomes."}},
          .suite =
              [](Effort effort, std::uint64_t seed) {
                return long_run_suite(effort, seed + 5, by_effort(effort, 2, 40, 400));
              },
          .domain = long_run_domain(),
          .check = check_alg_pseudocode};
}

}  // namespace mbt::paper
