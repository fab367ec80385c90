// What `solve`, `frontier` and `evaluate` find out about an instance, as the reports receive it.
#pragma once

#include <mbt/curve.hpp>
#include <mbt/optimum.hpp>

#include "enumerators/common/answer.hpp"
#include "workbench/remainder.hpp"
#include "workbench/simulation.hpp"

namespace mbt::workbench {

/// All of a solution's figures are conditional on the outcomes that were known.
struct Solution {
  /// This is about the instance of the Remainder, and numbers the variables as that does.
  bounds::Answer answer;
  /// This is empty if it is out of reach, as on a large network.
  std::optional<Rational> probability_true;
  /// For each class of the whole instance, the chance that it fails.
  std::vector<Rational> class_failure_chances;
  std::optional<std::string> first_test;
};

/// `rest` is what `known` leaves of `whole`. At a limit, the result is the best found so far.
Solution solve(const Instance& whole, const Assignment& known, const Remainder& rest,
               const BoundsSettings& settings = {});

struct FrontierComparison {
  Curve optimal;
  /// This is empty if no budget lets the strategy reach the best probability of all strategies.
  std::optional<BudgetFactor> factor;
};

struct Frontier {
  Curve curve;
  /// The strategy whose prunings the curve ranges over. Without one, it ranges over all strategies.
  std::optional<std::string> strategy{};
  std::optional<Rational> budget{};
  std::optional<FrontierComparison> comparison{};
};

struct ExactFigures {
  Rational cost;
  Rational zero_certificate;
  Rational one_certificate;
};

/// What is proved of least-price on one instance.
struct Guarantee {
  /// The kind of attempts that was asked for, or chosen by default.
  std::string attempts;
  /// The expected cost is at most this many times the optimal cost.
  Rational ratio;
};

/// The result is empty unless `choice` is least-price without a budget.
std::optional<Guarantee> guarantee_of(const Instance& instance, const Choice& choice);

struct Figures {
  std::string strategy;
  std::optional<Rational> budget;
  std::variant<ExactFigures, Simulation> measured{};
  /// For ALG, the chance of having no certificate after each phase (the paper's mu), until it is 0.
  std::vector<Rational> unfinished_after_phase{};
  std::optional<Rational> optimal_cost{};
  std::optional<Guarantee> guarantee{};

  /// `cost` divided by the optimal cost. If the optimal cost is 0, the ratio is 1 for a `cost` of
  /// 0, and is otherwise unbounded, which gives an empty result.
  std::optional<Rational> ratio(const Rational& cost) const;
  std::optional<Estimate> ratio(const Estimate& cost) const;
};

/// A limit ended the exact measuring of a strategy that can still be simulated.
struct OnlySimulationFits : LimitError {
  using LimitError::LimitError;
};

Figures exact_figures(const Instance& instance, const Choice& choice);

/// Turns the figures of the empty instance into those of a system that is known to have failed.
void mark_as_failed(Figures& figures);

}  // namespace mbt::workbench
