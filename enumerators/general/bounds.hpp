// The two sources of proved bounds, of which general::bounds() takes the better.
#pragma once

#include <mbt/bounds.hpp>
#include <memory>
#include <optional>

#include "enumerators/general/system.hpp"

namespace mbt::general {

// Work is counted in steps of under a microsecond.

/// The exact search, stopped early. Empty if not even the diagram of the whole matroid is in reach.
std::optional<CostBounds> bounds_by_search(const std::shared_ptr<const System>& system,
                                           double most_work);

/// From the likeliest runs of the rule, and from the cuts. The policy is the rule.
CostBounds bounds_by_rule(const std::shared_ptr<const System>& system, double most_work);

}  // namespace mbt::general
