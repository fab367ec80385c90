#include "enumerators/matroid/contraction_order.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "enumerators/common/parallel.hpp"
#include "enumerators/matroid/reliability.hpp"

namespace mbt::general {

// Contracting an edge saves the strategy one edge of its tree, and hides the failures that depend
// on the edge. The edge with the least chance of such a failure per cost saved goes first.
ElementSet contraction_order(const System& system, const Layers& layers) {
  ElementSet order;
  Assignment known = nothing_known(system.instance());
  for (int size = 0; size < system.instance().matroid().rank(); ++size) {
    const GreedyBasis greedy = system.greedy_basis(known);
    const std::vector<double> importances = failure_importances(system, layers, known);
    std::vector<std::pair<double, int>> merits;
    const auto consider = [&](int edge, double saved) {
      merits.emplace_back(saved > 0 ? importances[edge] / saved : tuned::kInfinity, edge);
    };
    for (const int member : greedy.basis) consider(member, system.charge_if_active(member));
    for (const GreedyBasis::Chord& chord : greedy.chords) {
      double heaviest = 0;
      for (const int member : chord.circuit) {
        heaviest = std::max(heaviest, system.charge_if_active(member));
      }
      // A chord saves the heaviest edge of its circuit, or after a failure there its own test.
      consider(chord.element, (2 * heaviest + system.charge_if_active(chord.element)) / 3);
    }
    order.push_back(std::ranges::min(merits).second);
    known[order.back()] = Value::One;
  }
  return order;
}

Policy policy_of_contraction(std::shared_ptr<const System> system, ElementSet order) {
  return [system = std::move(system),
          order = std::move(order)](const Assignment& known) -> std::optional<int> {
    const Network& network = *system->network();
    DisjointSets joined(network.vertices);
    int vertices = network.vertices;
    const auto contract = [&](int edge) {
      if (joined.join(network.edges[edge].from, network.edges[edge].to)) --vertices;
    };
    for (int edge = 0; edge < system->size(); ++edge) {
      if (known[edge] == Value::One) contract(edge);
    }
    for (auto next = order.begin(); vertices > 2; ++next) contract(*next);
    for (const int edge : system->order()) {
      const auto [from, to] = network.edges[edge];
      if (known[edge] == Value::Unknown && joined.find(from) != joined.find(to)) return edge;
    }
    return std::nullopt;
  };
}

double cost_of_contraction(const System& system, const ElementSet& order, const TreeCharge& trees,
                           std::size_t most_levels) {
  std::vector<double> parts(order.size() + 1);
  const auto moves = static_cast<std::size_t>(trees.states()) * parts.size();
  for_each_task(parts.size(), moves, [&](std::size_t index) {
    if (index == order.size()) {
      parts[index] = trees.if_connected(most_levels * TreeCharge::kLevelsPerPass, Side::Upper);
      return;
    }
    std::vector<bool> contracted(system.size());
    for (std::size_t earlier = 0; earlier < index; ++earlier) contracted[order[earlier]] = true;
    parts[index] = trees.if_cut_at(order[index], contracted, most_levels);
  });
  // An edge whose charge was cut off pays too little that way, so its whole cost is added.
  for (int edge = 0; edge < system.size(); ++edge) {
    if (system.charge_if_active(edge) == System::kHighestCharge) {
      parts.push_back(system.element(edge).cost);
    }
  }
  return std::accumulate(parts.begin(), parts.end(), 0.0);
}

}  // namespace mbt::general
