// Bounds on the optimal cost, as `solve` and `advise` show them. Decimals are rounded outward, so
// what is shown holds whenever the bounds do.
#pragma once

#include <mbt/bounds.hpp>
#include <optional>
#include <string>

#include "src/io/json.hpp"

namespace mbt {

std::string lower_text(const CostBounds& bounds);
std::string upper_text(const CostBounds& bounds);
/// How far the upper bound is above the lower one, such as "0.13%".
std::string gap_text(const CostBounds& bounds);

/// The interval that holds with a stated confidence, as a clause. Empty if it adds nothing to the
/// proved bounds.
std::optional<std::string> confident_text(const CostBounds& bounds);

/// How near the optimum the policy is, as a clause.
std::string nearness_text(const CostBounds& bounds);

/// The keys `exact`, `lower_bound` and `upper_bound`, and if there are any, `confident` and
/// `estimate`.
Json bounds_json(const CostBounds& bounds);

}  // namespace mbt
