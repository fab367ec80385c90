// The exact effect of one phase of ALG on one residual instance.
//
// OPT1 shares one budget among all classes, so its outcomes tie the classes together, and we branch
// on them. SteepestAscent fixes each class's budget before any test. So once OPT1's outcomes are
// given, the classes are independent: we work out what becomes of each (class_in_phase.hpp), and
// multiply the probabilities.
#pragma once

#include "src/algorithms/alg.hpp"
#include "src/algorithms/class_in_phase.hpp"

namespace mbt::alg {

/// The undecided classes, in input order.
using ResidualState = std::vector<ResidualClass>;

/// The runs of a phase that lead to one next state.
struct Successor {
  RunWeight mass;
  /// For each class of the next state, its index in the state before, on one of these runs.
  std::vector<int> places;
};

/// Probabilities are conditional on starting the phase in the state, and costs count this phase
/// only.
struct PhaseFromState {
  std::map<ResidualState, Successor> successors;
  Rational zero_certificate;
  Rational one_certificate;
  Rational cost;
};

PhaseFromState analyse_phase(const ResidualState& state, const std::vector<Rational>& levels,
                             const PhaseBudgets& budgets, const AlgSettings& settings);

}  // namespace mbt::alg
