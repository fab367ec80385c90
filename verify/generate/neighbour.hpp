// The steps of a hill climb: random changes to an instance's size, a k, a probability, a cost or
// the matroid.
#pragma once

#include "src/core/random.hpp"
#include "verify/generate/draft.hpp"

namespace mbt::runner {

/// Whether a neighbour may have any number of variables up to the domain's largest, or must have
/// exactly that many.
enum class Sizing { UpToMost, ExactlyMost };

/// A random instance close to `here`. It keeps to the sizes that `room` allows, or to those of
/// `here` where these are larger. Empty if a few tries give no such instance.
std::optional<Instance> random_neighbour(const Instance& here, const Domain& room, Sizing sizing,
                                         Random& random);

}  // namespace mbt::runner
