// Checks analyse_alg(), on whose numbers Lemma 5 and Theorem 1 are judged. That function merges
// equivalent runs for speed. Here ALG's pseudocode is followed down every outcome of every test and
// coin instead, and each number must come out the same.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kLongerOpt1 = "one-more-test";
constexpr std::size_t kMostRuns = 1 << 16;
/// Up to this size, ALG as printed is nearly always done after its first phase.
constexpr int kMostVariablesOfAShortRun = 9;

/// The probability of each partial assignment that a run of ALG can reach.
using Runs = std::map<Assignment, Rational>;
/// Probabilities and costs, keyed by a description of what they measure. A missing entry is 0.
using NamedFigures = std::map<std::string, Rational>;

/// Follows one phase of the pseudocode down every outcome, from one partial assignment.
class ListedPhase {
 public:
  ListedPhase(const Instance& instance, Assignment sigma, int phase, int extra_tests,
              const AlgSettings& settings)
      : instance_(instance), stop_(settings.stop), sigma_(std::move(sigma)) {
    const Residual rest = residual(instance, sigma_);
    const Strategy ascent = steepest_ascent(
        rest.instance, settings.ascent_factor * two_to_the(phase), settings.ties, settings.solver);
    const NodeId after_opt1 = both_.add_copy(ascent, Strategy::kStop, rest.original);
    both_.add_copy(opt1(rest.instance, (1 << phase) + extra_tests, settings.ties.variables),
                   after_opt1, rest.original);
  }

  Runs ends() && {
    follow(both_.root(), 1);
    return std::move(ends_);
  }

 private:
  void follow(NodeId id, const Rational& probability) {
    check_limits();
    if (probability == 0) return;
    if (id == Strategy::kStop || (stop_ == AlgStop::AtCertificate &&
                                  certificate_of(instance_, sigma_) != Certificate::None)) {
      ends_[sigma_] += probability;
      if (ends_.size() <= kMostRuns) return;
      throw LimitError(
          fmt::format("this check follows every run, which fits up to {} in a phase", kMostRuns));
    }
    const Strategy::Node& node = both_.node(id);
    if (node.kind == Strategy::Kind::Coin) {
      follow(node.on_one, probability * both_.heads_probability(id));
      follow(node.on_zero, probability * (1 - both_.heads_probability(id)));
    } else if (Value& value = sigma_[node.variable]; value != Value::Unknown) {
      follow(value == Value::One ? node.on_one : node.on_zero, probability);
    } else {
      value = Value::One;
      follow(node.on_one, probability * instance_.variable(node.variable).p);
      value = Value::Zero;
      follow(node.on_zero, probability * (1 - instance_.variable(node.variable).p));
      value = Value::Unknown;
    }
  }

  const Instance& instance_;
  AlgStop stop_;
  Assignment sigma_;
  /// OPT1 followed by SteepestAscent, as one graph. A path may meet a variable twice.
  Strategy both_;
  Runs ends_;
};

/// Records the numbers of one phase, under the names by which the analysis and the pseudocode are
/// compared.
class PhaseFigures {
 public:
  PhaseFigures(const Instance& instance, int phase, NamedFigures& figures)
      : instance_(instance), phase_(phase), figures_(figures) {}

  void add_totals(const Rational& unfinished, const Rational& cost,
                  const Rational& of_runs_ending) {
    figures_[fmt::format("mu_{}", phase_)] += unfinished;
    figures_[fmt::format("the cost of phase {}", phase_)] += cost;
    figures_[fmt::format("the cost of the runs that end in phase {}", phase_)] += of_runs_ending;
  }

  void add_start(const AlgState& state) {
    std::string start = fmt::format("the chance of starting phase {} with", phase_);
    for (ClassSpec& spec : classes_of(residual(instance_, state.example).instance)) {
      std::ranges::sort(spec.variables, {}, &Variable::p);
      start += fmt::format(" ({} of", spec.k);
      for (const Variable& variable : spec.variables) start += " " + to_string(variable.p);
      start += ")";
    }
    figures_[start] += state.probability;
    figures_[start + " and finding a 0"] += state.probability * state.zero_certificate;
    figures_[start + " and finding a 1"] += state.probability * state.one_certificate;
  }

 private:
  const Instance& instance_;
  int phase_;
  NamedFigures& figures_;
};

constexpr const char* kExpectedCost = "the expected cost";

NamedFigures figures_of(const Instance& instance, const AlgAnalysis& analysis) {
  NamedFigures figures{{kExpectedCost, analysis.expected_cost}};
  for (int number = 0; const AlgPhase& phase : analysis.phases) {
    PhaseFigures of_phase(instance, number++, figures);
    of_phase.add_totals(phase.unfinished, phase.cost, phase.cost_of_runs_ending);
    for (const AlgState& state : phase.states) of_phase.add_start(state);
  }
  return figures;
}

/// Counts the known variables. No variable is paid for twice, so that is the cost of the run.
int tests_in(const Assignment& sigma) {
  return static_cast<int>(std::ssize(sigma) - std::ranges::count(sigma, Value::Unknown));
}

NamedFigures figures_of_listing(const Instance& instance, const AlgSettings& settings,
                                int extra_tests) {
  NamedFigures figures;
  Runs unfinished{{nothing_known(instance), 1}};
  for (int phase = 0; !unfinished.empty(); ++phase) {
    PhaseFigures of_phase(instance, phase, figures);
    for (const auto& [sigma, reached] : std::exchange(unfinished, {})) {
      AlgState start{sigma, reached, 0, 0};
      for (const auto& [end, chance] :
           ListedPhase(instance, sigma, phase, extra_tests, settings).ends()) {
        const Certificate held = certificate_of(instance, end);
        const Rational mass = reached * chance;
        const Rational paid = mass * (tests_in(end) - tests_in(sigma));
        if (held == Certificate::None) {
          unfinished[end] += mass;
          of_phase.add_totals(mass, paid, 0);
        } else {
          (held == Certificate::Zero ? start.zero_certificate : start.one_certificate) += chance;
          of_phase.add_totals(0, paid, mass * tests_in(end));
          figures[kExpectedCost] += mass * tests_in(end);
        }
      }
      of_phase.add_start(start);
    }
  }
  return figures;
}

void compare_with_listing(const Instance& instance, const AlgSettings& variant, int extra_tests,
                          Outcome& outcome) {
  const AlgAnalysis analysis = analyse_alg(instance, variant);
  NamedFigures analysed = figures_of(instance, analysis);
  NamedFigures listed = figures_of_listing(instance, variant, extra_tests);
  outcome.count_case(analysis.phases.size() > 1);
  outcome.tallies["figures compared"] += listed.size();
  for (const auto& [name, value] : analysed) listed.try_emplace(name);
  for (const auto& [name, value] : listed) {
    outcome.raise_figure(abs(analysed[name] - value));
    Violation* violation = outcome.require({"the analysis gives the figures of the listing",
                                            {"by the analysis", analysed[name]},
                                            Relation::Equal,
                                            {"by the listing", value}});
    if (violation == nullptr) continue;
    locate(violation,
           fmt::format("for {} of {}, with SteepestAscent's budget at {} * 2^l", name,
                       variant.stop == AlgStop::AfterPhase ? "ALG" : "alg-eager",
                       to_string(variant.ascent_factor)),
           variant.ties);
  }
}

Outcome check_alg_analysis(const Case& given, const CheckSettings& settings) {
  std::vector<Rational> factors{AlgSettings{}.ascent_factor};
  if (given.instance.size() <= kMostVariablesOfAShortRun) {
    factors.insert(factors.end(), {fraction(4, 3), fraction(1, 3), 0});
  }
  const std::vector<TieRules> all_ties = tie_rules_for(given);
  Outcome outcome;
  std::size_t turn = 0;
  for (const AlgStop stop : {AlgStop::AfterPhase, AlgStop::AtCertificate}) {
    for (const Rational& factor : factors) {
      const AlgSettings variant{stop, factor, all_ties[turn++ % all_ties.size()], settings.solver};
      compare_with_listing(given.instance, variant, settings.mutant == kLongerOpt1 ? 1 : 0,
                           outcome);
    }
    ++turn;
  }
  return outcome;
}

Domain every_run_domain() {
  return {.max_variables = kMostVariablesOfAShortRun,
          .binding_variables = 6,
          .max_classes = 3,
          .max_states = 1 << 6};
}

Suite alg_analysis_suite(Effort effort, std::uint64_t seed) {
  const Rational half = fraction(1, 2);
  std::vector<Case> built = cases_of({
      one_class(3, {{fraction(2, 3), 4}, {fraction(1, 4), 3}}),
      Instance::partition({class_of_groups(2, {{half, 3}}), class_of_groups(0, {{half}}),
                           class_of_groups(1, {{half, 2}, {fraction(4, 5)}})}),
      one_class(0, {{half}}),
      one_class(40, {{1, 39}, {0}}),
      // ALG lasts into phase 3 here, so that code which confused 2^l with 2l would be caught there.
      one_class(130, {{1, 130}}),
      Instance::partition(
          {class_of_groups(
               3, {{half}, {fraction(1, 3)}, {fraction(3, 4)}, {fraction(1, 5)}, {fraction(2, 3)}}),
           class_of_groups(1, {{fraction(9, 10)}, {half}})}),
      long_tail(20),
      Instance::partition({hidden_zeros(3, 8)}),
      Instance::partition({class_of_groups(1, {{fraction(3, 4)}, {0, 30}}),
                           class_of_groups(4, {{fraction(99, 100), 4}})}),
      decoyed(1, 4, {fraction(12, 25), 4}),
  });
  const std::size_t drawn = by_effort(effort, 8, 100, 2000);
  Suite cases{.scope = fmt::format("Every run on {} built instances of up to 130 variables, and on "
                                   "{} drawn ones of up to {}.",
                                   built.size(), drawn, kMostVariablesOfAShortRun)};
  cases.add(std::move(built));
  add_drawn_instances(cases, every_run_domain(), seed, drawn);
  return cases;
}

}  // namespace

Claim alg_analysis_claim() {
  return {
      .id = "alg-analysis",
      .paper = {"Listing of ALG", "alg:main_alg"},
      .statement =
          "The exact analysis of ALG, on which the checks of Lemma 5 and Theorem 1 rest, gives the "
          "probabilities and costs of the listing.",
      .method =
          "Follows the listing down every outcome of every test and coin, and compares each "
          "phase's mu_l, "
          "costs and starting states. Small instances are also run with less for SteepestAscent, "
          "so that "
          "they last several phases. Does the same for alg-eager.",
      .binding_when = "ALG can need a second phase.",
      .figure = {"greatest difference", Figure::Worse::Higher, "exactly 0"},
      .mutants = {{kLongerOpt1, "The listing gives OPT1 2^l + 1 tests."}},
      .suite = alg_analysis_suite,
      .domain = every_run_domain(),
      .check = check_alg_analysis,
      .origin = Claim::Origin::Ours};
}

}  // namespace mbt::paper
