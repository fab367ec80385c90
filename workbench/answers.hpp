// What `solve`, `frontier` and `evaluate` find out about an instance, as the reports receive it.
#pragma once

#include <mbt/curve.hpp>
#include <mbt/optimum.hpp>

#include "enumerators/common/answer.hpp"
#include "workbench/choice.hpp"
#include "workbench/simulation.hpp"

namespace mbt::workbench {

struct Solution {
  bounds::Answer answer;
  /// Empty if it is out of reach, as on a large network.
  std::optional<Rational> probability_true;
};

/// At a limit it returns the best so far.
Solution solve(const Instance& instance, const BoundsSettings& settings = {});

struct FrontierComparison {
  Curve optimal;
  /// Empty if no budget lets the strategy reach all that q* does.
  std::optional<BudgetFactor> factor;
};

struct Frontier {
  Curve curve;
  /// Whose prunings the curve is over; empty for all strategies.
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

/// Empty unless `choice` is least-price, unpruned.
std::optional<Guarantee> guarantee_of(const Instance& instance, const Choice& choice);

struct Figures {
  std::string strategy;
  std::optional<Rational> budget;
  std::variant<ExactFigures, Simulation> measured{};
  /// For ALG: mu_0 up to the first 0.
  std::vector<Rational> unfinished_after_phase{};
  std::optional<Rational> optimal_cost{};
  std::optional<Guarantee> guarantee{};

  /// `cost` over the optimal cost. That is 0 only for a constant f: then 1 for no cost, else empty.
  std::optional<Rational> ratio(const Rational& cost) const;
  std::optional<Estimate> ratio(const Estimate& cost) const;
};

Figures exact_figures(const Instance& instance, const Choice& choice);

}  // namespace mbt::workbench
