// Computes the two sequences that the proofs of Lemma 5 and Theorem 1 compare: mu_l, the chance
// that ALG is unfinished after phase l, and mu*_l, the chance that OPT makes at least 2^l tests.
#pragma once

#include <map>
#include <mbt/algorithms.hpp>
#include <mbt/claim.hpp>
#include <vector>

namespace mbt::paper {

/// The exact analysis of ALG, as the paper states it, under one set of tie rules.
struct AlgRun {
  TieRules ties;
  AlgAnalysis analysis;

  int phases() const { return static_cast<int>(analysis.phases.size()); }
  const AlgPhase& phase(int index) const;
  /// Returns mu_l for l = `index`. It is 1 for l = -1, and 0 past the last phase.
  Rational unfinished_after(int index) const;
  /// Returns the proof's Gamma, the sum of 2^l mu_l over all phases l.
  Rational gamma() const;
};

/// Analyses ALG, or the selected one of the mutants below, under each of tie_rules_for(given).
std::vector<AlgRun> analyse_runs(const Case& given, const CheckSettings& settings);

Mutant no_steepest_ascent_mutant();
Mutant small_ascent_mutant();
Mutant large_ascent_mutant();

/// One optimal strategy for evaluating f, with the distribution of its cost.
class OptRun {
 public:
  OptRun(const Instance& instance, TieOrder ties, Solver solver);

  const Strategy& strategy() const { return strategy_; }
  Rational expected_cost() const;
  /// Returns mu*_l for l = `phase`, the probability that the cost is at least 2^l.
  Rational unfinished_before(int phase) const;
  /// Returns the first l with mu*_l = 0.
  int phases() const;
  /// Returns the sum of 2^l mu*_l over l >= 1.
  Rational weighted_tail() const;

 private:
  Strategy strategy_;
  std::map<Rational, Rational> cost_distribution_;
};

/// Throws InputError unless the instance is one that Theorem 1 is about: a partition matroid with
/// unit costs whose function is not constant.
void require_theorem_instance(const Instance& instance);

/// Returns the hand-built instances of long_runs(), and `drawn` random ones of long_run_domain().
Suite long_run_suite(Effort effort, std::uint64_t seed, std::size_t drawn);

/// Returns the suite for the claims about OPT alone: a grid of small instances, instances whose
/// optimal cost is a power of two, and random ones.
Suite optimum_suite(Effort effort, std::uint64_t seed);

std::vector<CertificateRequest> optimal_cost_certificate(const Case&, const CheckSettings&);

}  // namespace mbt::paper
