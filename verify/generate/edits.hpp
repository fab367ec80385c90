// The edits that the shrinker tries on an instance, kind by kind, the boldest of each kind first.
#pragma once

#include "verify/generate/draft.hpp"

namespace mbt::runner {

/// Without a class, a group, part of a group or one variable; k stays, or falls with the size.
std::vector<Draft> removals(const Draft& draft);

/// The same size, with a simpler probability or cost, a smaller k, or equal variables side by side.
std::vector<Draft> simplifications(const Draft& draft);

/// The same size, with a probability or a k moved to where claims tend to be tightest.
std::vector<Draft> pushes(const Draft& draft);

/// Fractions with smaller denominators on both sides of `value`, the simplest first.
std::vector<Rational> simpler_fractions(const Rational& value);

/// 0, 1/2 and 1, and the probabilities just beside them.
const std::vector<Rational>& extreme_probabilities();

}  // namespace mbt::runner
