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

/// Below this many moves, the whole graph takes no longer than a few searches.
constexpr double kFewMoves = 3000;
/// Above this many, it takes minutes even where it fits.
constexpr double kManyMoves = 1e9;

double bytes_by_ranges(const Census& census) {
  // One graph more for the survivors, and one for a joint graph, which grows by doubling.
  const double moves = census.moves_per_joint_state;
  return (census.classes == 1 ? 2 : 3) * StateGraph::bytes_per_state(moves) +
         PriceFilter::bytes_per_state(moves);
}

}  // namespace

Curve frontier(const Instance& instance) {
  const Census census(instance);
  if (census.classes == 0) return Curve::upper_hull({{0, 0}});
  if (census.classes == 1) {
    require_room(census.joint_states, bytes_by_ranges(census));
    const Model model(instance, census);
    return frontier_by_ranges(model, model.class_graph());
  }
  const Model model = model_for_search(instance, census);
  if (const double moves = census.joint_states * census.moves_per_joint_state; moves > kFewMoves) {
    const bool graph_fits =
        moves < kManyMoves && census.joint_states * bytes_by_ranges(census) < memory_available();
    if (auto curve = frontier_by_corners(model, graph_fits ? moves / 2 : kInfinity)) return *curve;
  }
  return frontier_by_ranges(model, joint_graph(model));
}

}  // namespace mbt::tuned
