// The budgets and the check of the input, which run_alg() and analyse_alg() have in common.
#pragma once

#include <mbt/algorithms.hpp>

namespace mbt {

struct PhaseBudgets {
  int opt1;
  Rational ascent;
};

/// OPT1 alone decides f once its budget covers every variable, so `phase` stays below 31.
inline PhaseBudgets budgets_of_phase(int phase, const AlgSettings& settings) {
  return {1 << phase, settings.ascent_factor * (1 << phase)};
}

void require_alg_input(const Instance& instance, const AlgSettings& settings);

}  // namespace mbt
