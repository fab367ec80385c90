#include "enumerators/matroid/parallel_failures.hpp"

#include <algorithm>
#include <utility>

#include "enumerators/common/rounding.hpp"

namespace mbt::general {

ParallelFailures::ParallelFailures(const System& system, const std::vector<double>& weights)
    : system_(system), weights_(weights), edges_at_(system.network()->vertices) {
  for (int edge = 0; edge < system.size(); ++edge) {
    const Element& each = system.element(edge);
    odds_.push_back(each.q / std::max(each.p, 1 / tuned::kMostPriceInBounds));
  }
  // A bridge of the network is on no cycle, so the forest can do without it.
  for (const int edge : system.core()) {
    edges_at_[system.network()->edges[edge].from].push_back(edge);
    edges_at_[system.network()->edges[edge].to].push_back(edge);
  }
}

/// Visits the lower end of each edge on the forest's path between two vertices of one tree.
template <typename Visit>
void ParallelFailures::walk_between(int from, int to, const Visit& visit) {
  for (; from != to; from = forest_[from].parent) {
    if (forest_[from].depth < forest_[to].depth) std::swap(from, to);
    visit(forest_[from]);
  }
}

void ParallelFailures::set_input(const Assignment& input) {
  const Network& network = *system_.network();
  forest_.assign(network.vertices, {});
  for (int root = 0; root < network.vertices; ++root) {
    if (forest_[root].root >= 0) continue;
    forest_[root].root = root;
    queue_.assign(1, root);
    for (std::size_t next = 0; next < queue_.size(); ++next) {
      const int vertex = queue_[next];
      for (const int edge : edges_at_[vertex]) {
        if (input[edge] != Value::One || edge == forest_[vertex].edge) continue;
        const int other = network.edges[edge].from + network.edges[edge].to - vertex;
        if (forest_[other].root < 0) {
          forest_[other] = {root, forest_[vertex].depth + 1, vertex, edge};
          queue_.push_back(other);
        } else if (vertex < other) {
          walk_between(vertex, other, [](ForestVertex& on) { on.is_on_active_cycle = true; });
        }
      }
    }
  }
}

double ParallelFailures::surcharge(int first, int second) {
  const auto [from, to] = system_.network()->edges[first];
  auto [near, far] = system_.network()->edges[second];
  if (forest_[from].root != forest_[near].root) std::swap(near, far);
  in_series_.clear();
  const auto collect = [this](const ForestVertex& on) {
    if (!on.is_on_active_cycle) in_series_.push_back(on.edge);
  };
  walk_between(from, near, collect);
  walk_between(to, far, collect);
  return std::min(surcharge_if_first(first, second), surcharge_if_first(second, first));
}

// Each g among `second` and `in_series_` gets the surcharge max(0, level - weight of g), which uses
// up q_g/p_g times as much of the weight of `first`. The level at which all of it is used is found
// by assuming that every g gets some, and dropping those that then would not.
double ParallelFailures::surcharge_if_first(int first, int second) const {
  double level = tuned::kMostPriceInBounds;
  while (weights_[second] < level) {
    double odds = odds_[second];
    double total = weights_[first] + odds * weights_[second];
    for (const int edge : in_series_) {
      if (weights_[edge] >= level) continue;
      odds += odds_[edge];
      total += odds_[edge] * weights_[edge];
    }
    if (total >= level * odds * (1 - 1e-12)) return level - weights_[second];
    level = total / odds;
  }
  return 0;
}

}  // namespace mbt::general
