// Checks Lemma 5, mu_l <= mu_(l-1) / e + mu*_l: each phase of ALG finishes most of the runs that
// OPT would have finished by then.
//
// The recurrence is checked against two optimal strategies. The proof's inequalities for each state
// are also checked against the best strategy of 2^l tests, which covers every optimal strategy.
#include <fmt/format.h>

#include <array>
#include <mbt/optimum.hpp>

#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/describe.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/claims/lemma5_latency/alg_runs.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kOpenStates = "states that ALG may leave unfinished";

std::string binding_tally(int phase) { return fmt::format("binding at l = {}", phase); }

struct Chances {
  Rational zero_certificate;
  Rational one_certificate;
};

/// Returns the chance that `opt` ends with each kind of certificate within `budget` tests, given
/// the values in `known`. Since `opt` stops at its first certificate and f is monotone, the outcome
/// of its last test tells which kind it holds.
Chances ends_within(const Instance& instance, const Strategy& opt, const Assignment& known,
                    const Rational& budget) {
  Chances chances;
  std::map<NodeId, Rational> running = {{opt.root(), 1}};
  for (int tests = 1; tests <= budget && !running.empty(); ++tests) {
    std::map<NodeId, Rational> next;
    const auto follow = [&next](NodeId child, const Rational& mass, Rational& ended) {
      if (mass > 0) (child == Strategy::kStop ? ended : next[child]) += mass;
    };
    for (const auto& [id, mass] : running) {
      check_limits();
      const Strategy::Node& node = opt.node(id);
      const Value seen = known[static_cast<std::size_t>(node.variable)];
      Rational p = instance.variable(node.variable).p;
      if (seen != Value::Unknown) p = seen == Value::One ? 1 : 0;
      follow(node.on_zero, mass * (1 - p), chances.zero_certificate);
      follow(node.on_one, mass * p, chances.one_certificate);
    }
    running = std::move(next);
  }
  return chances;
}

class LatencyCheck {
 public:
  LatencyCheck(const Instance& instance, Solver solver)
      : instance_(instance),
        optima_{OptRun(instance, TieOrder::EarlierFirst, solver),
                OptRun(instance, TieOrder::LaterFirst, solver)} {}

  /// Checks every run against both optimal strategies. Only the first run and the first optimal
  /// strategy, which use the default tie rules, count toward the figure and the binding cases.
  Outcome of(const std::vector<AlgRun>& runs) && {
    measure(runs.front(), optima_.front());
    for (const AlgRun& run : runs) {
      for (const OptRun& opt : optima_) {
        for (int phase = 1; phase < run.phases(); ++phase) require_recurrence(run, opt, phase);
      }
    }
    for (const AlgRun& run : runs) {
      for (int phase = 1; phase < run.phases(); ++phase) require_proof(run, phase);
    }
    return std::move(outcome_);
  }

 private:
  void measure(const AlgRun& run, const OptRun& opt) {
    bool binding = false;
    for (int phase = 1; phase < run.phases(); ++phase) {
      const Rational before = run.unfinished_after(phase - 1);
      const Rational slow = opt.unfinished_before(phase);
      outcome_.raise_figure((run.unfinished_after(phase) - slow) / before);
      const auto right_side_below_one = [&](const Rational& e) { return before / e + slow < 1; };
      if (run.unfinished_after(phase) > 0 && holds_for_e(right_side_below_one)) {
        binding = true;
        ++outcome_.tallies[binding_tally(phase)];
      }
    }
    outcome_.count_case(binding);
  }

  void require_recurrence(const AlgRun& run, const OptRun& opt, int phase) {
    const Quantity after{"mu_l", run.unfinished_after(phase)};
    const Rational before = run.unfinished_after(phase - 1);
    const Rational slow = opt.unfinished_before(phase);
    const auto require = [&](const char* name, const char* label, bool sharper) {
      Violation* violation = require_with_e(outcome_, [&](const Rational& e) {
        const Rational weight = sharper ? Rational(1 - 1 / e) : Rational(1);
        return Inequality{name, after, Relation::AtMost, {label, before / e + weight * slow}};
      });
      if (violation == nullptr) return;
      locate(violation, fmt::format("in phase l = {}", phase), run.ties);
      violation->strategies = {{"OPT", opt.strategy()}};
    };
    require("the recurrence", "mu_(l-1) / e + mu*_l", false);
    require("the sharper recurrence", "mu_(l-1) / e + (1 - 1/e) mu*_l", true);
  }

  void require_proof(const AlgRun& run, int phase) {
    Rational ending = 0;
    for (const AlgState& state : run.phase(phase).states) {
      const Rational finishes = state.zero_certificate + state.one_certificate;
      ending += state.probability * finishes;
      // A state from which ALG always finishes needs no check, as no strategy can do better there.
      if (finishes < 1 && !outcome_.violation) require_state(run, phase, state);
    }
    const Rational drop = run.unfinished_after(phase - 1) - run.unfinished_after(phase);
    locate(outcome_.require({"equation (3), the first line",
                             {"mu_(l-1) - mu_l", drop},
                             Relation::Equal,
                             {"sum over sigma of Pr[sigma] Pr[ALG ends | sigma]", ending}}),
           fmt::format("in phase l = {}", phase), run.ties);
  }

  void require_state(const AlgRun& run, int phase, const AlgState& state) {
    ++outcome_.tallies[kOpenStates];
    const Rational budget = two_to_the(phase);
    const Instance rest = residual(instance_, state.example).instance;
    const Quantity best_zero{"the best chance of a 0-certificate of f_sigma in 2^l tests",
                             best_probability_within(rest, Certificate::Zero, budget)};
    const Quantity best_one{"the best chance of a 1-certificate of f_sigma in 2^l tests",
                            best_probability_within(rest, Certificate::One, budget)};
    const auto explain = [&](Violation* violation) {
      if (violation == nullptr) return;
      locate(violation,
             fmt::format("in phase l = {}, from {}", phase, describe(instance_, state.example)),
             run.ties);
    };
    explain(require_with_e(outcome_, [&](const Rational& e) {
      return Inequality{"equation (1)",
                        {"Pr[ALG finds a 0-certificate in phase l]", state.zero_certificate},
                        Relation::AtLeast,
                        {"1 - 1/e times " + best_zero.label, (1 - 1 / e) * best_zero.value}};
    }));
    explain(outcome_.require({"equation (2)",
                              {"Pr[ALG finds a 1-certificate in phase l]", state.one_certificate},
                              Relation::AtLeast,
                              best_one}));
    for (const OptRun& opt : optima_) {
      const Chances ends = ends_within(instance_, opt.strategy(), state.example, budget);
      explain(
          outcome_.require({"equation (1), from f_sigma back to OPT",
                            best_zero,
                            Relation::AtLeast,
                            {"Pr[OPT finds one in 2^l tests | sigma]", ends.zero_certificate}}));
      explain(outcome_.require({"equation (2), from f_sigma back to OPT",
                                best_one,
                                Relation::AtLeast,
                                {"Pr[OPT finds one in 2^l tests | sigma]", ends.one_certificate}}));
    }
  }

  const Instance& instance_;
  std::array<OptRun, 2> optima_;
  Outcome outcome_;
};

Outcome check_latency(const Case& given, const CheckSettings& settings) {
  const std::vector<AlgRun> runs = analyse_runs(given, settings);
  return LatencyCheck(given.instance, settings.solver).of(runs);
}

Suite latency_suite(Effort effort, std::uint64_t seed) {
  const std::size_t tails = by_effort(effort, 10, 120, 3000);
  Suite cases = long_run_suite(effort, seed, by_effort(effort, 4, 40, 800));
  add_drawn_instances(cases, long_tail_domain(), seed + 1, tails);
  cases.scope += fmt::format(" Then {} more, drawn with a quick exit and a long tail.", tails);
  return cases;
}

Exhibit phases_of(const Instance& instance, std::string title, std::string caption) {
  const AlgRun run{.ties = {}, .analysis = analyse_alg(instance)};
  const OptRun opt(instance, TieOrder::EarlierFirst, Solver::Tuned);
  Chart::Series alg{.label = "mu_l, ALG unfinished", .points = {}};
  Chart::Series slow{.label = "mu*_l, OPT costs 2^l or more", .points = {}};
  Chart::Series bound{.label = "mu_(l-1) / e + mu*_l", .points = {}, .role = Chart::Role::Bound};
  for (int phase = 0; phase < run.phases(); ++phase) {
    alg.points.push_back({phase, run.unfinished_after(phase)});
    slow.points.push_back({phase, opt.unfinished_before(phase)});
    if (phase == 0) continue;
    bound.points.push_back(
        {phase, run.unfinished_after(phase - 1) / e_for_display() + opt.unfinished_before(phase)});
  }
  return {std::move(title), std::move(caption),
          Chart{.x = {"phase l"}, .y = {"probability"}, .series = {alg, slow, bound}}};
}

std::vector<Exhibit> latency_exhibits(const Case& worst, Effort /*effort*/) {
  return {
      phases_of(worst.instance, "mu_l against its bound", "At the instance with the worst figure."),
      phases_of(long_tail(60), "A run of many phases",
                "An OR of one variable at 9/10 and 59 at 1/1000. If the first is 0, ALG has to "
                "wait for a phase that can pay for all the others.")};
}

}  // namespace

Claim latency_claim() {
  return {.id = "latency",
          .paper = {"Lemma 5", "lem:latency"},
          .statement =
              "For l >= 1, mu_l <= mu_(l-1) / e + mu*_l. Here mu_l is the chance that ALG has "
              "no certificate after phase l, and mu*_l that OPT costs at least 2^l.",
          .method =
              "Computes every mu_l exactly, over outcomes and coins, under three sets of tie "
              "rules, and mu*_l for two optimal strategies. Also checks the proof's sharper "
              "form, with (1 - 1/e) mu*_l, and equation (1) and equation (2) in each state that "
              "starts a "
              "phase, against the best strategy of 2^l tests and so against any optimal OPT.",
          .binding_when = "Some l >= 1 has mu_l > 0 and a right side below 1.",
          .rests_on = {"opt1-optimal", "steepest-ascent"},
          .figure = {"least weight of mu_(l-1)", Figure::Worse::Higher, "at most 1/e = 0.367..."},
          .mutants = {no_steepest_ascent_mutant(), small_ascent_mutant()},
          .required_tallies = {binding_tally(1), binding_tally(2), binding_tally(3), kOpenStates},
          .suite = latency_suite,
          .domain = long_tail_domain(),
          .check = check_latency,
          .exhibits = latency_exhibits};
}

}  // namespace mbt::paper
