// One phase of ALG from one state, exactly: branch on what OPT1 sees, after which the classes are
// independent and their fates multiply.
#pragma once

#include "src/algorithms/alg.hpp"
#include "src/algorithms/class_in_phase.hpp"

namespace mbt::alg {

/// The undecided classes, in input order.
using State = std::vector<Remainder>;

struct Successor {
  Mass mass;
  /// For one way of getting there: where each of its classes stood in the state before.
  std::vector<int> places;
};

/// Given the state; costs are those of this phase.
struct PhaseFromState {
  std::map<State, Successor> successors;
  Rational zero_certificate;
  Rational one_certificate;
  Rational cost;
};

PhaseFromState analyse_phase(const State& state, const std::vector<Rational>& levels,
                             const PhaseBudgets& budgets, const AlgSettings& settings);

}  // namespace mbt::alg
