// The algorithms of Hellerstein, Plank and Schewior, "Approximating Matroid Basis Testing for
// Partition Matroids using Budget-In-Expectation", the classical strategies that the paper
// compares them with, and our own strategy for arbitrary costs.
//
// Where the paper passes a partial assignment sigma, pass residual(instance, sigma).instance. A
// function that needs a partition matroid, a single class or unit costs throws InputError on
// anything else.
#pragma once

#include <mbt/curve.hpp>
#include <mbt/limits.hpp>
#include <mbt/rule.hpp>
#include <mbt/strategy.hpp>
#include <optional>
#include <vector>

namespace mbt {

/// How to break the ties that the paper leaves open.
struct TieRules {
  /// Which of two variables with equal probability is tested first.
  TieOrder variables = TieOrder::EarlierFirst;
  /// Which class SteepestAscent serves first if their pruning functions are equally steep.
  TieOrder classes = TieOrder::EarlierFirst;
  /// Which node is pruned first among those with equal utility per cost. EarlierFirst takes the
  /// node with the most tests done and then the fewest zeros; LaterFirst reverses that.
  TieOrder pruning = TieOrder::EarlierFirst;
};

/// All variables, sorted by their probability of being active.
std::vector<int> increasing_order(const Instance& instance, TieOrder ties = {});
std::vector<int> decreasing_order(const Instance& instance, TieOrder ties = {});

/// Tests in `order`, which may leave variables out, and stops at a certificate. It tests a variable
/// even if its outcome can no longer matter.
Strategy fixed_order(const Instance& instance, const std::vector<int>& order);

/// The optimal strategy for one class.
Strategy optimal_k_of_n(const Instance& instance, TieOrder ties = {});

/// Takes the likeliest and the least likely variable of one class in turn, until a certificate.
Strategy two_ended_round_robin(const Instance& instance, TieOrder ties = {});

/// The cheapest strategy that decides each class before it starts another.
Strategy best_depth_first(const Instance& instance);

/// The paper's OPT1, on any matroid: the likeliest way to find an active basis within `budget`
/// tests. It tests by decreasing probability, and skips what the active variables span.
Strategy opt1(const Instance& instance, int budget, TieOrder ties = {});

/// The paper's RoundRobin. Each round tests the next variable of `first` and then that of `second`,
/// and a round that has begun is completed even if its first test gives a certificate.
Strategy round_robin(const Instance& instance, const std::vector<int>& first,
                     const std::vector<int>& second);

/// Merges lists so as to spend evenly on them. The next test comes from the list that has paid
/// least once it has paid for that test, the earlier list on a tie. A variable may be on several
/// lists: the first to reach it pays, and the others pass over it.
std::vector<int> balanced_order(const Instance& instance,
                                const std::vector<std::vector<int>>& lists);

/// Tests in balanced_order(), and stops at a certificate.
Strategy balanced_round_robin(const Instance& instance, const std::vector<std::vector<int>>& lists);

struct InsideOutLists {
  /// The paper's L0: the variables with p <= 1/2, by decreasing p.
  std::vector<int> low;
  /// The paper's L1: the variables with p > 1/2, by increasing p.
  std::vector<int> high;
};

InsideOutLists inside_out_lists(const Instance& instance, TieOrder ties = {});

/// InsideOut on one class: the round robin of its two lists. Runs with equal counts of zeros and
/// ones share a node, so the result is what the paper calls an elementary DAG.
Strategy inside_out(const Instance& instance, TieOrder ties = {});

/// InsideOut with `leader` moved to the front of its list.
Strategy pseudo_inside_out(const Instance& instance, int leader, TieOrder ties = {});

/// The certificates that a pruning tries to find. They are the paper's set L, and have utility 1.
enum class Goal { ZeroCertificate, OneCertificate, AnyCertificate };

/// Where a pruning may give up. The paper calls one that stops only between rounds an RC-pruning.
enum class StopAt { AnyTest, EndOfRound };

struct PruningSettings {
  Goal goal = Goal::ZeroCertificate;
  StopAt stop_at = StopAt::AnyTest;
  TieOrder ties = TieOrder::EarlierFirst;
  Solver solver = Solver::Tuned;
};

/// The paper's ComputePruningFunction. A pruning follows `strategy` but may give up early; the
/// curve q_S gives, for each expected cost, the best chance that a pruning reaches the goal. It
/// takes any instance, test costs included, and any strategy.
Curve pruning_function(const Instance& instance, const Strategy& strategy,
                       const PruningSettings& settings = {});

/// The paper's ComputePrunedStrategy: a pruning with the chance q_S(budget), within that budget.
Strategy pruned_strategy(const Instance& instance, const Strategy& strategy, const Rational& budget,
                         const PruningSettings& settings = {});

/// The share B_j of `budget` that SteepestAscent gives to each class; 0 for a class with k = 0.
std::vector<Rational> steepest_ascent_budgets(const Instance& instance, const Rational& budget,
                                              const TieRules& ties = {},
                                              Solver solver = Solver::Tuned);

/// SteepestAscent's last loop: InsideOut on each class in turn, pruned to that class's budget.
Strategy inside_out_per_class(const Instance& instance, const std::vector<Rational>& budgets,
                              const TieRules& ties = {}, Solver solver = Solver::Tuned);

/// The paper's SteepestAscent: it looks for a 0-certificate at an expected cost of at most
/// `budget`.
Strategy steepest_ascent(const Instance& instance, const Rational& budget,
                         const TieRules& ties = {}, Solver solver = Solver::Tuned);

/// ALG as printed finishes the phase in which it finds a certificate (`AfterPhase`). The strategy
/// alg-eager stops at once (`AtCertificate`).
enum class AlgStop { AfterPhase, AtCertificate };

struct AlgSettings {
  AlgStop stop = AlgStop::AfterPhase;
  /// In phase l, the budget of SteepestAscent is this factor times 2^l.
  Rational ascent_factor = 6;
  TieRules ties{};
  Solver solver = Solver::Tuned;
};

/// Runs ALG once and returns what it has seen, a certificate. No variable is asked for twice.
Assignment run_alg(const Instance& instance, const OutcomeSource& outcomes, const CoinSource& coins,
                   const AlgSettings& settings = {});

/// A set of runs of ALG that start a phase with the same residual instance, and so share a future.
struct AlgState {
  /// An assignment that leaves this residual instance.
  Assignment example;
  /// The probability that a run belongs to the set.
  Rational probability;
  /// For a run of the set, the chance that ALG as printed ends this phase with each certificate.
  Rational zero_certificate;
  Rational one_certificate;
};

struct AlgPhase {
  std::vector<AlgState> states;
  /// The paper's mu_l: the probability of having no certificate at the end of the phase.
  Rational unfinished;
  /// The expected cost of the phase; runs that never reach it count as 0.
  Rational cost;
  /// The expected total cost of the runs that end in the phase; other runs count as 0.
  Rational cost_of_runs_ending;
};

struct AlgAnalysis {
  Rational expected_cost;
  /// From phase 0 to the first with unfinished = 0.
  std::vector<AlgPhase> phases;
};

/// ALG's expected cost and its figures for each phase, exactly, over all outcomes and coins.
AlgAnalysis analyse_alg(const Instance& instance, const AlgSettings& settings = {});

/// Where least_price() looks for an attempt: a strategy that seeks a 0-certificate in one class,
/// and may give up. The ratios are those proved for the default settings.
enum class Attempts {
  /// Among all strategies, in exponential time. The ratio is 5, on any matroid.
  All,
  /// Among those that follow a few fixed lists; two at unit costs. The ratio is 9.
  Lists,
  /// Among those that test the lists in blocks, in polynomial time of high degree. The ratio is 17.
  Blocks,
  /// Along one fixed order, in quadratic time for each price tried. The ratio is O(log n).
  Merged
};

struct LeastPriceSettings {
  /// By default Lists if the table of each class is small, and otherwise Merged.
  std::optional<Attempts> attempts{};
  /// For Lists and Blocks, above 1. A smaller value gives more lists and a better ratio.
  Rational gamma = 2;
  /// For Blocks, 2 or more: spending is rounded to fewer than this many units. With gamma near 1
  /// and many units the ratio tends to 5. By default, the least number at which rounding at most
  /// doubles the cost.
  std::optional<int> block_units{};
  Solver solver = Solver::Tuned;
};

/// Our strategy for arbitrary costs; see docs/any-costs.md. While f = 1 is likely it tests the
/// variable of least c/p, and otherwise it runs the attempt with the least expected cost per chance
/// of success. The graph can be exponentially large; least_price_rule() needs none.
Strategy least_price(const Instance& instance, const LeastPriceSettings& settings = {});

/// The same strategy, one test at a time. The rule names the first test of the run that `known`
/// does not answer, so to start from earlier outcomes, pass their residual instance. Thread-safe.
Rule least_price_rule(const Instance& instance, const LeastPriceSettings& settings = {});

/// The proved bound on the expected cost of least_price() over the optimal cost, on this instance.
Rational least_price_guarantee(const Instance& instance, const LeastPriceSettings& settings = {});

}  // namespace mbt
