// The two ways to compute q*. The way by ranges passes over all states a few times. The way by
// corners searches few of the states, but once or twice for each corner.
#pragma once

#include <mbt/curve.hpp>
#include <optional>

#include "enumerators/partition/search/model.hpp"

namespace mbt::tuned {

/// `graph` must have all states of the model, with the root last.
Curve frontier_by_ranges(const Model& model, const StateGraph& graph);

/// Returns nothing once it has worked about as long as frontier_by_ranges() would on a graph with
/// `most_moves` moves.
std::optional<Curve> frontier_by_corners(const Model& model, double most_moves);

}  // namespace mbt::tuned
