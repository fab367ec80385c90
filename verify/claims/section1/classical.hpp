// What the claims about the classical results share.
#pragma once

#include <cstdint>
#include <mbt/claim.hpp>
#include <string>

#include "enumerators/reference/literal/grid.hpp"
#include "verify/claims/common/effort.hpp"

namespace mbt::paper {

/// Every instance of `shapes` with probabilities in quarters, then `drawn` random ones of `domain`.
/// `what` names an instance of the claim.
Suite grid_then_drawn(const std::string& what, const PartitionShapes& shapes, const Domain& domain,
                      std::uint64_t seed, std::size_t drawn);

Domain one_class_of(int most_variables);

/// Always by the plain solver, as the tuned one may lean on the very results that are checked.
Quantity plain_optimum(const Instance& instance);

/// Requires that the strategy ends with a certificate, and returns its expected cost.
Rational cost_of_evaluating(const Instance& instance, const NamedStrategy& strategy,
                            Outcome& outcome);

/// Requires that, and that it costs `optimum`. The figure is the ratio of the two.
void require_optimal(const Instance& instance, const NamedStrategy& strategy,
                     const Quantity& optimum, Outcome& outcome);

/// Entry t is the probability of stopping after at most t tests, up to all of them.
std::vector<Rational> stopped_within(const Instance& instance, const Strategy& strategy);

}  // namespace mbt::paper
