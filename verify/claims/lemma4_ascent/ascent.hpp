// SteepestAscent for all budgets at once, and for one budget as it really runs.
//
// It buys the straight pieces of the classes' curves in order of slope, one class at a time. So
// its chance of a 0-certificate is linear in the budget between two purchases, and its ratio to
// another piecewise linear function is least at a breakpoint of one of the two.
#pragma once

#include <mbt/algorithms.hpp>
#include <mbt/claim.hpp>
#include <vector>

namespace mbt::paper {

class AscentProfile {
 public:
  AscentProfile(const Instance& instance, const TieRules& ties, Solver solver);

  /// q_j, the curve of InsideOut's prunings on class j.
  const std::vector<Curve>& curves() const { return curves_; }
  /// From 0 to useful_budget().
  const std::vector<Rational>& breakpoints() const { return breakpoints_; }
  /// What it costs to buy every test that can add to the chance.
  const Rational& useful_budget() const { return breakpoints_.back(); }
  /// Each class's chance of a 0-certificate when `budget` is split so as to maximise their sum.
  std::vector<Rational> chances(const Rational& budget) const;

  /// Of the budgets above 0 and below useful_budget(), one at which the chance of a 0-certificate
  /// is the least multiple of benchmark(budget / stretch), short of the limit at the upper end.
  /// It is 0 if no budget is useful.
  Rational hardest_budget(const Curve& benchmark, const Rational& stretch) const;

 private:
  std::vector<Curve> curves_;
  std::vector<Rational> breakpoints_;
  std::vector<std::vector<Rational>> chances_at_breakpoints_;
};

Rational sum_of(const std::vector<Rational>& values);

/// The chance that at least one of some independent events occurs.
Rational chance_of_any(const std::vector<Rational>& chances);

struct AscentRun {
  /// B_j.
  std::vector<Rational> budgets;
  Strategy strategy;
  Evaluation measured;
};

/// The real algorithm or, under the mutant `equal-split`, the same budget for every class.
AscentRun run_ascent(const Instance& instance, const Rational& budget, const TieRules& ties,
                     const CheckSettings& settings);

Mutant equal_split_mutant();

/// The parameter "budget", if the case has it. Throws InputError if it is negative.
std::optional<Rational> pinned_budget(const Case& given);

/// locate() for a violation at a budget.
void locate_at_budget(Violation* violation, const Rational& budget, const TieRules& ties);

/// Partition matroids small enough for q*.
Domain ascent_domain();

/// Instances on which it matters how the budget is split.
std::vector<Case> hard_splits();

}  // namespace mbt::paper
