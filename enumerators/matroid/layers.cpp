#include "enumerators/matroid/layers.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <array>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/matroid/boundary.hpp"

namespace mbt::general {
namespace {

/// The partition of the boundary at an edge by the edges that come after it.
Blocks joined_later(const Network& network, int edge, const BoundaryStep& step) {
  DisjointSets later(network.vertices);
  for (int other = edge + 1; other < std::ssize(network.edges); ++other) {
    later.join(network.edges[other].from, network.edges[other].to);
  }
  Blocks blocks;
  for (const int vertex : step.vertices) {
    int first = 0;
    while (later.find(step.vertices[first]) != later.find(vertex)) ++first;
    blocks.push_back(static_cast<char>(first));
  }
  return blocks;
}

/// Whether the ends of the edge stay apart even if all later edges are active.
bool is_bridge_at(const BoundaryStep& step, const Blocks& earlier, const Blocks& later) {
  std::array<char, kWidestBoundary> parent{};
  std::ranges::copy(earlier, parent.begin());
  const auto root = [&](int place) {
    while (parent[place] != place) place = static_cast<unsigned char>(parent[place]);
    return place;
  };
  for (int place = 0; place < std::ssize(earlier); ++place) {
    parent[root(place)] = static_cast<char>(root(later[place]));
  }
  return root(step.from) != root(step.to);
}

/// A state is the partition of the boundary by the active edges so far.
std::optional<Layers> layers_of_network(const Network& network, const ElementSet& order,
                                        double work_left) {
  const std::optional<std::vector<BoundaryStep>> steps = boundary_steps(network);
  if (!steps) return std::nullopt;
  Layers layers;
  std::vector<Blocks> states(1);
  for (int edge = 0; edge < std::ssize(order); ++edge) {
    const std::size_t work = states.size() + order.size() / 64;
    work_left -= static_cast<double>(work);
    if (work_left < 0) return std::nullopt;
    const BoundaryStep& step = (*steps)[edge];
    const Blocks later = joined_later(network, edge, step);
    absl::flat_hash_map<Blocks, std::int32_t> numbers(states.size());
    std::vector<Blocks> next;
    const auto number = [&](const Blocks& blocks) {
      const auto [entry, is_new] = numbers.try_emplace(step.after(blocks), next.size());
      if (is_new) next.push_back(entry->first);
      return entry->second;
    };
    Layer layer{order[edge]};
    for (Blocks& state : states) {
      check_limits();
      const Blocks blocks = step.with_new_vertices(std::move(state));
      layer.states.push_back({is_bridge_at(step, blocks, later) ? Layer::kFails : number(blocks),
                              number(step.with_ends_joined(blocks))});
    }
    layers.push_back(std::move(layer));
    states = std::move(next);
  }
  return layers;
}

/// For a matroid that is no graph. A state is an independent set of active elements so far, which
/// the later elements can still extend to a basis.
std::optional<Layers> layers_by_ranks(const System& system, const ElementSet& order,
                                      double work_left) {
  const Matroid& matroid = system.instance().matroid();
  const int rank = system.core_rank();
  Layers layers;
  std::vector<ElementSet> states(1);
  for (auto element = order.begin(); element != order.end(); ++element) {
    work_left -= static_cast<double>(states.size()) * (1 + rank);
    if (work_left < 0) return std::nullopt;
    // Once a basis is active nothing else matters, so all bases share the state 0.
    std::vector<ElementSet> next(1);
    const auto number = [&](const ElementSet& independent) {
      if (std::ssize(independent) == rank) return 0;
      next.push_back(independent);
      return static_cast<std::int32_t>(next.size() - 1);
    };
    Layer layer{*element};
    for (ElementSet& independent : states) {
      check_limits();
      if (!layers.empty() && layer.states.empty()) {
        layer.states.push_back({0, 0});
        continue;
      }
      ElementSet without = independent;
      without.insert(without.end(), element + 1, order.end());
      const std::int32_t on_zero =
          matroid.rank(without) < rank ? Layer::kFails : number(independent);
      independent.push_back(*element);
      const bool is_loop = on_zero != Layer::kFails && !matroid.is_independent(independent);
      layer.states.push_back({on_zero, is_loop ? on_zero : number(independent)});
    }
    layers.push_back(std::move(layer));
    states = std::move(next);
  }
  return layers;
}

}  // namespace

std::optional<Layers> layers_of(const System& system, const ElementSet& order, double most_work) {
  if (!system.network()) return layers_by_ranks(system, order, most_work);
  return layers_of_network(system.network()->minor(system.bridges(), order), order, most_work);
}

ElementSet narrow_order_of_core(const System& system) {
  if (!system.network()) return system.core();
  ElementSet order = narrow_order(system.network()->minor(system.bridges(), system.core()));
  for (int& edge : order) edge = system.core()[edge];
  return order;
}

}  // namespace mbt::general
