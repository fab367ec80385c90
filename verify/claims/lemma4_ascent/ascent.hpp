// Describes SteepestAscent for all budgets at once (AscentProfile), and runs it for one
// (run_ascent).
//
// SteepestAscent spends its budget on the straight pieces of the classes' curves, the steepest
// first. A breakpoint is a budget at which one piece ends. Between two breakpoints only one class
// gains, so the chance of a 0-certificate is linear there. Its ratio to another piecewise linear
// function is therefore least at a breakpoint of one of the two.
#pragma once

#include <mbt/algorithms.hpp>
#include <mbt/claim.hpp>
#include <vector>

namespace mbt::paper {

class AscentProfile {
 public:
  AscentProfile(const Instance& instance, const TieRules& ties, Solver solver);

  /// Entry j is q_j, the best chance of a pruning of InsideOut on class j at each budget.
  const std::vector<Curve>& curves() const { return curves_; }
  /// The breakpoints increase from 0 to useful_budget().
  const std::vector<Rational>& breakpoints() const { return breakpoints_; }
  /// Returns the budget beyond which the chance of a 0-certificate grows no further.
  const Rational& useful_budget() const { return breakpoints_.back(); }
  /// Each class's chance of a 0-certificate when `budget` is split so as to maximise their sum.
  std::vector<Rational> chances(const Rational& budget) const;

  /// Returns the budget B, strictly between 0 and useful_budget(), at which the chance of a
  /// 0-certificate divided by benchmark(B / stretch) is least. The limit at useful_budget() is not
  /// considered. Returns 0 if useful_budget() is 0.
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
  /// The budget B_j that each class gets.
  std::vector<Rational> budgets;
  Strategy strategy;
  Evaluation measured;
};

/// Builds and evaluates SteepestAscent. The mutant `equal-split` gives every class the same budget.
AscentRun run_ascent(const Instance& instance, const Rational& budget, const TieRules& ties,
                     const CheckSettings& settings);

Mutant equal_split_mutant();

/// Returns the case's parameter "budget", if it has one. Throws InputError if that is negative.
std::optional<Rational> pinned_budget(const Case& given);

/// Records the budget and the tie rules in a violation, for a replay. A null one is ignored.
void locate_at_budget(Violation* violation, const Rational& budget, const TieRules& ties);

/// Draws partition matroids that are small enough to compute q*.
Domain ascent_domain();

/// Returns instances on which a bad split of the budget loses much of the chance.
std::vector<Case> hard_splits();

}  // namespace mbt::paper
