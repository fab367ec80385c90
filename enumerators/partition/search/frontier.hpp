// The two ways to q*. One goes through all states a few times, the other through few of them once
// or twice for each corner.
#pragma once

#include <mbt/curve.hpp>
#include <optional>

#include "enumerators/partition/search/model.hpp"

namespace mbt::tuned {

/// `graph` has all states of the model, with the root last.
Curve frontier_by_ranges(const Model& model, const StateGraph& graph);

/// Gives up once it has worked about as long as the other way would on a graph of `most_moves`.
std::optional<Curve> frontier_by_corners(const Model& model, double most_moves);

}  // namespace mbt::tuned
