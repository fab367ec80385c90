// The moves of the search: one random change to a size, a k, a probability or a cost.
#pragma once

#include "src/core/random.hpp"
#include "verify/runner/hunt/draft.hpp"

namespace mbt::runner {

/// It has the domain's shape, but may be larger than the domain allows, or even empty.
Draft random_neighbour(Draft draft, const Domain& domain, Random& random);

}  // namespace mbt::runner
