#include "enumerators/matroid/network.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <mbt/limits.hpp>
#include <utility>

namespace mbt::general {
namespace {

/// Orders the vertices greedily from `start`. A vertex waits from when it is placed until its last
/// neighbour is, and each step places the vertex that leaves the fewest waiting.
class GreedyVertexOrder {
 public:
  GreedyVertexOrder(const std::vector<std::vector<int>>& neighbours, int start)
      : neighbours_(neighbours), place_(neighbours.size(), kUnseen), missing_(neighbours.size()) {
    for (std::size_t vertex = 0; vertex < neighbours.size(); ++vertex) {
      missing_[vertex] = static_cast<int>(neighbours[vertex].size());
    }
    std::vector<int> candidates{start};
    for (int placed = 0, waiting = 0; !candidates.empty(); ++placed) {
      check_limits();
      const auto best =
          std::ranges::min_element(candidates, {}, [&](int each) { return growth(each); });
      const int vertex = *best;
      candidates.erase(best);
      waiting += growth(vertex).first;
      states_ += std::pow(3.0, waiting);
      place_[vertex] = placed;
      for (const int other : neighbours[vertex]) {
        --missing_[other];
        if (place_[other] != kUnseen) continue;
        place_[other] = kCandidate;
        candidates.push_back(other);
      }
    }
  }

  int place_of(int vertex) const { return place_[vertex]; }
  /// A rough count of the states of a sweep in this order.
  double states() const { return states_; }

 private:
  static constexpr int kUnseen = -2;
  static constexpr int kCandidate = -1;

  /// By how much placing this vertex would change the number that wait. The second figure breaks
  /// ties: its neighbours that are not yet placed, less those that are.
  std::pair<int, int> growth(int vertex) const {
    int change = missing_[vertex] > 0 ? 1 : 0;
    for (const int other : neighbours_[vertex]) {
      if (place_[other] >= 0 && missing_[other] == 1) --change;
    }
    return {change, 2 * missing_[vertex] - static_cast<int>(neighbours_[vertex].size())};
  }

  const std::vector<std::vector<int>>& neighbours_;
  std::vector<int> place_;
  std::vector<int> missing_;
  double states_ = 0;
};

}  // namespace

Network Network::minor(const ElementSet& contracted, const ElementSet& kept) const {
  DisjointSets merged(vertices);
  for (const int edge : contracted) merged.join(edges[edge].from, edges[edge].to);
  Network result{0, {}};
  std::vector<int> number(vertices);
  for (int vertex = 0; vertex < vertices; ++vertex) {
    const int least = merged.find(vertex);
    number[vertex] = least == vertex ? result.vertices++ : number[least];
  }
  result.edges.reserve(kept.size());
  for (const int edge : kept) {
    result.edges.push_back({number[edges[edge].from], number[edges[edge].to]});
  }
  return result;
}

std::optional<Network> network_of(const Matroid& matroid) {
  const auto* graphic = std::get_if<Matroid::Graphic>(&matroid.form());
  if (graphic == nullptr) return std::nullopt;
  std::map<int, int> numbers;
  const auto number = [&](int vertex) {
    return numbers.try_emplace(vertex, static_cast<int>(numbers.size())).first->second;
  };
  Network network{};
  for (const Matroid::Edge& edge : graphic->edges) {
    network.edges.push_back({number(edge.from), number(edge.to)});
  }
  network.vertices = std::max(1, static_cast<int>(numbers.size()));

  DisjointSets pieces(network.vertices);
  for (const Matroid::Edge& edge : network.edges) pieces.join(edge.from, edge.to);
  ElementSet own(network.edges.size());
  std::iota(own.begin(), own.end(), 0);
  ElementSet glue;
  for (int vertex = 1; vertex < network.vertices; ++vertex) {
    if (!pieces.join(0, vertex)) continue;
    glue.push_back(static_cast<int>(network.edges.size()));
    network.edges.push_back({0, vertex});
  }
  return network.minor(glue, own);
}

ElementSet narrow_order(const Network& network) {
  std::vector<std::vector<int>> neighbours(network.vertices);
  for (const Matroid::Edge& edge : network.edges) {
    if (edge.from == edge.to) continue;
    neighbours[edge.from].push_back(edge.to);
    neighbours[edge.to].push_back(edge.from);
  }
  for (std::vector<int>& list : neighbours) {
    std::ranges::sort(list);
    list.erase(std::unique(list.begin(), list.end()), list.end());
  }

  constexpr int kPlacedVertices = 4000;
  const int starts = std::clamp(kPlacedVertices / network.vertices, 1, network.vertices);
  int best_start = 0;
  double fewest = std::numeric_limits<double>::infinity();
  for (int attempt = 0; attempt < starts; ++attempt) {
    const int start = attempt * network.vertices / starts;
    const double states = GreedyVertexOrder(neighbours, start).states();
    if (states < fewest) best_start = start;
    fewest = std::min(fewest, states);
  }

  const GreedyVertexOrder best(neighbours, best_start);
  ElementSet order(network.edges.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int edge) {
    const int from = best.place_of(network.edges[edge].from);
    const int to = best.place_of(network.edges[edge].to);
    return std::pair(std::max(from, to), std::min(from, to));
  });
  return order;
}

}  // namespace mbt::general
