// The moves of a climb: a random change to a size, a k, a probability, a cost or the matroid.
#pragma once

#include "src/core/random.hpp"
#include "verify/generate/draft.hpp"

namespace mbt::runner {

enum class Sizing { UpToMost, ExactlyMost };

/// Within the sizes of `room`, or at least no further beyond them than `here`. Empty if a few tries
/// give none.
std::optional<Instance> random_neighbour(const Instance& here, const Domain& room, Sizing sizing,
                                         Random& random);

}  // namespace mbt::runner
