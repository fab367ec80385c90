// The instance of Lemma 8 for epsilon = 1/m, and the strategies that its proof describes. x_1 is
// inactive with probability epsilon, m more variables with epsilon^2, and two zeros make f false.
#pragma once

#include <mbt/strategy.hpp>

#include "verify/claims/common/members.hpp"

namespace mbt::paper {

Instance lemma8_instance(int m);

/// The proof takes epsilon = 1/(8M).
constexpr int inverse_epsilon(int factor) { return 8 * factor; }

/// Numbered by the factor M.
Members lemma8_members();

/// R: tests x_1, and goes on to evaluate f only if it is inactive.
Strategy lemma8_r(int m);

enum class AfterFirstZero { Stop, GoOn };

/// A pruning of S, the evaluation strategy, that stops after `ones` active variables in a row.
/// With m of them and `GoOn`, it is S itself.
Strategy lemma8_s(int m, int ones, AfterFirstZero after_first_zero);

}  // namespace mbt::paper
