// Helpers for the claims about the classical results that the paper's introduction cites.
#pragma once

#include <cstdint>
#include <mbt/claim.hpp>
#include <string>

#include "enumerators/reference/literal/grid.hpp"
#include "verify/claims/common/effort.hpp"

namespace mbt::paper {

/// Lists every instance of `shapes` whose probabilities are multiples of 1/4, and then `drawn`
/// random ones of `domain`. `what` is the noun for an instance in the suite's scope.
Suite grid_then_drawn(const std::string& what, const PartitionShapes& shapes, const Domain& domain,
                      std::uint64_t seed, std::size_t drawn);

Domain one_class_of(int most_variables);

/// Returns the optimal cost by the plain solver, which tries every test in every state. The tuned
/// solver may rely on the very results that are being checked.
Quantity plain_optimum(const Instance& instance);

/// Requires that the strategy ends with a certificate, and returns its expected cost.
Rational cost_of_evaluating(const Instance& instance, const NamedStrategy& strategy,
                            Outcome& outcome);

/// Requires that the strategy ends with a certificate and costs exactly `optimum`. Reports the
/// ratio of the two costs as the figure.
void require_optimal(const Instance& instance, const NamedStrategy& strategy,
                     const Quantity& optimum, Outcome& outcome);

/// Returns, for each t from 0 to n, the probability that the strategy stops within t tests.
std::vector<Rational> stopped_within(const Instance& instance, const Strategy& strategy);

}  // namespace mbt::paper
