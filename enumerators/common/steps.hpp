// The order in which answer_for() narrows the bounds and searches for the optimum.
#pragma once

#include <optional>

#include "enumerators/common/method.hpp"

namespace mbt::bounds {

/// Returns the exact answer as soon as a search finds it. Otherwise the result is left in `best`,
/// also when a limit ends the work.
std::optional<Answer> take_steps(Method& method, const BoundsSettings& settings,
                                 const AnswerOptions& options, BestSoFar& best);

}  // namespace mbt::bounds
