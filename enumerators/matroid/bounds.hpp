// The three sources of proved bounds. general::bound() reports what each of them proves.
#pragma once

#include <memory>
#include <optional>

#include "enumerators/matroid/exact.hpp"
#include "enumerators/matroid/solvers.hpp"

namespace mbt::general {

Result exact_result(ExactSolver& solver, ExactSolver::Ties ties);

/// The bounds at the root of a search that was stopped, and the strategy behind the upper one.
Result result_so_far(MinorSearch& search);
Rational lower_bound_so_far(MinorSearch& search);

// `most_work` is counted in steps of about a microsecond, never read from a clock.

/// The exact search, stopped after that much work. Empty if the work does not even suffice to
/// build the diagram that the search starts from.
std::optional<Result> bounds_by_search(const std::shared_ptr<const System>& system,
                                       double most_work, const Report& report = report_nothing);

// `cut_term` is the result of cut_charge(), or 0, and is added to the lower bound.

/// For a network of rank 1 or more, with the policy of contraction_order.hpp. Empty if the work
/// does not suffice for both bounds; the lower bound, which takes less, is reported as soon as it
/// is known.
std::optional<Result> bounds_by_sweeps(const std::shared_ptr<const System>& system,
                                       double most_work, double cut_term,
                                       const Report& report = report_nothing);

/// Bounds for any matroid of rank 1 or more. They come from following the likeliest runs of the
/// testing rule of rule.hpp, and that rule is returned as the strategy of the upper bound.
Result bounds_by_rule(const std::shared_ptr<const System>& system, double most_work,
                      double cut_term);

}  // namespace mbt::general
