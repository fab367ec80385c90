// Judges whether a figure seems to grow with the size. The thresholds are rules of thumb, applied
// in floating point. They only choose how the evidence is worded, and no verdict rests on them.
#pragma once

#include "verify/growth.hpp"

namespace mbt::runner {

/// The figure on a scale on which higher is worse. A figure for which lower is worse is taken to be
/// a ratio, so its severity is its reciprocal.
double severity(const Figure& figure, const Rational& value);

/// Whether the last doubling of m added less than the one before, or nothing. The family has at
/// least three members.
bool is_slowing(const Figure& figure, const ScaledFamily& family);

/// Whether the figure has at least doubled along the family, and the last two doublings of m have
/// each added about as much as the one before, or more.
bool keeps_growing(const Figure& figure, const ScaledFamily& family);

/// Fills in the trend and its evidence from the table and the family in `growth`. The rows of the
/// table with more than `largest_climbed` variables come from scaled families alone.
void judge_trend(const Figure& figure, int largest_climbed, Growth& growth);

}  // namespace mbt::runner
