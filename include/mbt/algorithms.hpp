// The algorithms of Hellerstein, Plank and Schewior, "Approximating Matroid Basis Testing for
// Partition Matroids using Budget-In-Expectation", and the baselines that they are set against.
//
// Where the paper passes a partial assignment, pass residual(instance, sigma).instance. A function
// that needs a partition matroid, a single class or unit costs throws InputError on anything else.
#pragma once

#include <mbt/curve.hpp>
#include <mbt/limits.hpp>
#include <mbt/strategy.hpp>
#include <vector>

namespace mbt {

struct TieRules {
  /// Among variables of equal probability.
  TieOrder variables = TieOrder::EarlierFirst;
  /// Among classes of equal slope.
  TieOrder classes = TieOrder::EarlierFirst;
  /// Among nodes of equal density: most tests done and then fewest zeros, or the reverse.
  TieOrder pruning = TieOrder::EarlierFirst;
};

std::vector<int> increasing_order(const Instance& instance, TieOrder ties = {});
std::vector<int> decreasing_order(const Instance& instance, TieOrder ties = {});

/// Tests in `order`, which may leave variables out, and stops at a certificate. It skips nothing.
Strategy fixed_order(const Instance& instance, const std::vector<int>& order);

/// The optimal strategy for one class.
Strategy optimal_k_of_n(const Instance& instance, TieOrder ties = {});

/// Takes the likeliest and the least likely variable of one class in turn, until a certificate.
Strategy two_ended_round_robin(const Instance& instance, TieOrder ties = {});

/// The cheapest strategy that decides each class before it starts another.
Strategy best_depth_first(const Instance& instance);

/// OPT1, on any matroid: at most `budget` tests.
Strategy opt1(const Instance& instance, int budget, TieOrder ties = {});

/// RoundRobin with round completion. Within a round, the test from `first` comes first.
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
  /// L0: p <= 1/2, decreasing.
  std::vector<int> low;
  /// L1: p > 1/2, increasing.
  std::vector<int> high;
};

InsideOutLists inside_out_lists(const Instance& instance, TieOrder ties = {});

/// InsideOut on one class, as an elementary DAG.
Strategy inside_out(const Instance& instance, TieOrder ties = {});

/// InsideOut with `leader` moved to the front of its list.
Strategy pseudo_inside_out(const Instance& instance, int leader, TieOrder ties = {});

/// The paper's L: the certificates that have utility 1.
enum class Goal { ZeroCertificate, OneCertificate, AnyCertificate };

enum class StopAt { AnyTest, EndOfRound };

struct PruningSettings {
  Goal goal = Goal::ZeroCertificate;
  StopAt stop_at = StopAt::AnyTest;
  TieOrder ties = TieOrder::EarlierFirst;
  Solver solver = Solver::Tuned;
};

/// ComputePruningFunction: q_S. Any instance, test costs included, and any strategy.
Curve pruning_function(const Instance& instance, const Strategy& strategy,
                       const PruningSettings& settings = {});

/// ComputePrunedStrategy: a pruning that attains q_S(budget).
Strategy pruned_strategy(const Instance& instance, const Strategy& strategy, const Rational& budget,
                         const PruningSettings& settings = {});

/// SteepestAscent's B_j for each class; 0 for a class with k = 0.
std::vector<Rational> steepest_ascent_budgets(const Instance& instance, const Rational& budget,
                                              const TieRules& ties = {},
                                              Solver solver = Solver::Tuned);

/// SteepestAscent's last loop: InsideOut on each class in turn, pruned to that class's budget.
Strategy inside_out_per_class(const Instance& instance, const std::vector<Rational>& budgets,
                              const TieRules& ties = {}, Solver solver = Solver::Tuned);

Strategy steepest_ascent(const Instance& instance, const Rational& budget,
                         const TieRules& ties = {}, Solver solver = Solver::Tuned);

/// `AfterPhase` is ALG as printed, and `AtCertificate` is alg-eager.
enum class AlgStop { AfterPhase, AtCertificate };

struct AlgSettings {
  AlgStop stop = AlgStop::AfterPhase;
  /// Phase l gives SteepestAscent this many times 2^l.
  Rational ascent_factor = 6;
  TieRules ties{};
  Solver solver = Solver::Tuned;
};

/// Runs ALG once and returns what it has seen, a certificate. No variable is asked for twice.
Assignment run_alg(const Instance& instance, const OutcomeSource& outcomes, const CoinSource& coins,
                   const AlgSettings& settings = {});

/// Partial assignments that start a phase and leave the same residual instance.
struct AlgState {
  /// An assignment that leaves that instance, with the same variables untested as one of them.
  Assignment example;
  /// Of starting the phase in any of them.
  Rational probability;
  /// Given that start, the chance that ALG as printed ends this phase with each certificate.
  Rational zero_certificate;
  Rational one_certificate;
};

struct AlgPhase {
  std::vector<AlgState> states;
  /// mu_l: the probability of having no certificate at the end of the phase.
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

/// Exact, over all outcomes and coins.
AlgAnalysis analyse_alg(const Instance& instance, const AlgSettings& settings = {});

}  // namespace mbt
