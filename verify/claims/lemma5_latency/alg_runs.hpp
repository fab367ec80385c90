// ALG and OPT as the proofs of Lemma 5 and Theorem 1 see them: two sequences of probabilities.
#pragma once

#include <map>
#include <mbt/algorithms.hpp>
#include <mbt/claim.hpp>
#include <vector>

namespace mbt::paper {

/// ALG as printed, analysed exactly under one set of tie rules.
struct AlgRun {
  TieRules ties;
  AlgAnalysis analysis;

  int phases() const { return static_cast<int>(analysis.phases.size()); }
  const AlgPhase& phase(int index) const;
  /// mu_l. It is 1 for l = -1, and 0 past the last phase.
  Rational unfinished_after(int index) const;
  /// The sum of 2^l mu_l.
  Rational gamma() const;
};

/// One run for each of tie_rules_for(given). Honours the mutants below.
std::vector<AlgRun> analyse_runs(const Case& given, const CheckSettings& settings);

Mutant no_steepest_ascent_mutant();
Mutant small_ascent_mutant();
Mutant large_ascent_mutant();

/// One optimal evaluation strategy.
class OptRun {
 public:
  OptRun(const Instance& instance, TieOrder ties, Solver solver);

  const Strategy& strategy() const { return strategy_; }
  Rational expected_cost() const;
  /// mu*_l, the probability that the cost is at least 2^l.
  Rational unfinished_before(int phase) const;
  /// The first l with mu*_l = 0.
  int phases() const;
  /// The sum of 2^l mu*_l over l >= 1.
  Rational weighted_tail() const;

 private:
  Strategy strategy_;
  std::map<Rational, Rational> cost_distribution_;
};

/// Throws InputError unless the instance is one that Theorem 1 is about: a partition matroid with
/// unit costs whose function is not constant.
void require_theorem_instance(const Instance& instance);

/// long_runs() and `drawn` instances of long_run_domain().
Suite long_run_suite(Effort effort, std::uint64_t seed, std::size_t drawn);

/// For the claims about OPT alone: a grid, costs that are powers of two, and drawn instances.
Suite optimum_suite(Effort effort, std::uint64_t seed);

std::vector<CertificateRequest> optimal_cost_certificate(const Case&, const CheckSettings&);

}  // namespace mbt::paper
