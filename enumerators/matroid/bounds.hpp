// The two sources of proved bounds, of which general::bound() takes the better.
#pragma once

#include <memory>
#include <optional>

#include "enumerators/matroid/exact.hpp"
#include "enumerators/matroid/solvers.hpp"

namespace mbt::general {

Result exact_result(ExactSolver& solver);

/// The bounds at the root of a search that was stopped, and the strategy behind the upper one.
Result result_so_far(Search& search);

// Work is counted in steps of about a microsecond.

/// The exact search, stopped early. Empty if not even the diagram of the whole matroid is in reach.
std::optional<Result> bounds_by_search(const std::shared_ptr<const System>& system,
                                       double most_work, const Report& report = report_nothing);

/// From the likeliest runs of the rule, and from the cuts. The policy is the rule.
Result bounds_by_rule(const std::shared_ptr<const System>& system, double most_work);

}  // namespace mbt::general
