// Whether a figure seems to level off or to grow. The thresholds are rules of thumb, in floating
// point: they choose a word for the evidence, and no verdict rests on them.
#pragma once

#include "verify/growth.hpp"

namespace mbt::runner {

/// The figure on a scale on which higher is worse. If lower is worse, it is taken for a ratio,
/// which is unboundedly bad toward 0.
double severity(const Figure& figure, const Rational& value);

/// Whether the figure has at least doubled along the family, and the last two doublings of m have
/// each added about as much as the one before, or more.
bool keeps_growing(const Figure& figure, const ScaledFamily& family);

/// Fills in `trend` and `evidence` from the rest. Only families go beyond `largest_climbed`.
void judge_trend(const Figure& figure, int largest_climbed, Growth& growth);

}  // namespace mbt::runner
