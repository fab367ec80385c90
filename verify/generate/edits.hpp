// The edits that the shrinker tries on an instance. Each function lists one kind of edit, with the
// largest changes first.
#pragma once

#include "verify/generate/draft.hpp"

namespace mbt::runner {

/// The draft with a class, a group, part of a group or one variable removed, by deletion or by
/// contraction.
std::vector<Draft> removals(const Draft& draft);

/// Drafts of the same size with a simpler probability or cost, with another k, or with equal
/// variables moved side by side.
std::vector<Draft> simplifications(const Draft& draft);

/// A push moves one probability or one k to an extreme value, where claims tend to come closest to
/// failing.
std::vector<Draft> pushes(const Draft& draft);

/// Fractions with smaller denominators on both sides of `value`, the simplest first.
std::vector<Rational> simpler_fractions(const Rational& value);

/// 0, 1/2 and 1, and the probabilities just beside them.
const std::vector<Rational>& extreme_probabilities();

}  // namespace mbt::runner
