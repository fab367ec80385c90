// The instance of Lemma 8 for epsilon = 1/m, and the strategies that its proof describes. x_1 is
// inactive with probability epsilon, m more variables with epsilon^2, and two zeros make f false.
#pragma once

#include <mbt/strategy.hpp>

#include "verify/claims/common/members.hpp"

namespace mbt::paper {

Instance lemma8_instance(int m);

/// Returns 1/epsilon for the lemma's factor M. The proof takes epsilon = 1/(8M).
constexpr int inverse_epsilon(int factor) { return 8 * factor; }

/// Returns the family of the lemma's instances, numbered by the factor M.
Members lemma8_members();

/// Builds the proof's R, which tests x_1 and goes on to evaluate f only if x_1 is inactive.
Strategy lemma8_r(int m);

enum class AfterFirstZero { Stop, GoOn };

/// Builds a pruning of the proof's evaluation strategy S that stops after `ones` active variables
/// in a row. With `ones` = m and `GoOn`, it is S itself.
Strategy lemma8_s(int m, int ones, AfterFirstZero after_first_zero);

}  // namespace mbt::paper
