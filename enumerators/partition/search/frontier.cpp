// Chooses the way to q*. The number of corners is not known beforehand, so where both ways are open
// the search by corners is tried first, for a part of the time that the other is known to take.
#include "enumerators/partition/search/frontier.hpp"

#include <mbt/limits.hpp>

#include "enumerators/partition/search/class_losses.hpp"
#include "enumerators/partition/search/joint_graph.hpp"
#include "enumerators/partition/search/price_filter.hpp"
#include "enumerators/partition/search/solvers.hpp"

namespace mbt::tuned {
namespace {

/// A joint graph with fewer moves than this is solved by ranges in the time of a few searches.
constexpr double kFewMoves = 3000;
/// A joint graph with more moves than this takes minutes, even if it fits in memory.
constexpr double kManyMoves = 1e9;

double bytes_by_ranges(const StateCounts& sizes) {
  // Memory is needed for the graph and for its surviving part. A joint graph counts twice, as its
  // arrays grow by doubling.
  const double moves = sizes.moves_per_joint_state;
  return (sizes.classes == 1 ? 2 : 3) * StateGraph::bytes_per_state(moves) +
         PriceFilter::bytes_per_state(moves);
}

}  // namespace

Curve frontier(const Instance& instance) {
  const StateCounts sizes(instance);
  if (sizes.classes == 0) return Curve::upper_hull({{0, 0}});
  if (sizes.classes == 1) {
    require_room(sizes.joint_states, bytes_by_ranges(sizes));
    const Model model(instance, sizes);
    return frontier_by_ranges(model, model.class_graph());
  }
  const Model model = model_for_search(instance, sizes);
  if (const double moves = sizes.joint_states * sizes.moves_per_joint_state; moves > kFewMoves) {
    const bool graph_fits =
        moves < kManyMoves && sizes.joint_states * bytes_by_ranges(sizes) < memory_available();
    if (auto curve = frontier_by_corners(model, graph_fits ? moves / 2 : kInfinity)) return *curve;
  }
  return frontier_by_ranges(model, joint_graph(model));
}

}  // namespace mbt::tuned
