#include "enumerators/matroid/layers.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <array>
#include <mbt/limits.hpp>
#include <numeric>
#include <string>
#include <utility>

namespace mbt::general {
namespace {

/// Which of the open vertices the active edges have joined: for each, the first that it is joined
/// to. A vertex is open from its first edge to its last. Strings hash well, and short ones are
/// stored in place.
using Joining = std::string;
constexpr std::size_t kMostOpenVertices = 64;

/// Takes the joinings before an edge to those after it.
class EdgeStep {
 public:
  /// `open` gains the ends of the edge, and loses those that have no later edge.
  EdgeStep(const Network& network, int edge, const std::vector<int>& last_edge,
           std::vector<int>& open) {
    const auto place_of = [&](int vertex) {
      const auto place = static_cast<int>(std::ranges::find(open, vertex) - open.begin());
      if (place == std::ssize(open)) open.push_back(vertex);
      return place;
    };
    from_ = place_of(network.edges[edge].from);
    to_ = place_of(network.edges[edge].to);
    DisjointSets later(network.vertices);
    for (int other = edge + 1; other < std::ssize(network.edges); ++other) {
      later.join(network.edges[other].from, network.edges[other].to);
    }
    for (int place = 0; place < std::ssize(open); ++place) {
      int first = 0;
      while (later.find(open[first]) != later.find(open[place])) ++first;
      joined_later_.push_back(static_cast<char>(first));
      if (last_edge[open[place]] > edge) staying_.push_back(place);
    }
    std::erase_if(open, [&](int vertex) { return last_edge[vertex] == edge; });
  }

  std::size_t width() const { return joined_later_.size(); }

  void add_new_vertices(Joining& joining) const {
    while (joining.size() < width()) joining.push_back(static_cast<char>(joining.size()));
  }

  bool is_bridge(const Joining& joining) const {
    std::array<char, kMostOpenVertices> parent{};
    std::ranges::copy(joining, parent.begin());
    const auto root = [&](int place) {
      while (parent[place] != place) place = static_cast<unsigned char>(parent[place]);
      return place;
    };
    for (int place = 0; place < std::ssize(joining); ++place) {
      parent[root(place)] = static_cast<char>(root(joined_later_[place]));
    }
    return root(from_) != root(to_);
  }

  Joining after(const Joining& joining, bool active) const {
    std::array<char, kMostOpenVertices> first_plus_one{};
    Joining next;
    for (const int place : staying_) {
      const bool merges = active && joining[place] == joining[from_];
      char& first = first_plus_one[static_cast<unsigned char>(joining[merges ? to_ : place])];
      if (first == 0) first = static_cast<char>(next.size() + 1);
      next.push_back(static_cast<char>(first - 1));
    }
    return next;
  }

 private:
  int from_;
  int to_;
  /// By the edges still to come.
  Joining joined_later_;
  std::vector<int> staying_;
};

std::optional<Layers> layers_of_network(const Network& network, const ElementSet& order,
                                        double work_left) {
  std::vector<int> last_edge(network.vertices);
  for (int edge = 0; edge < std::ssize(order); ++edge) {
    last_edge[network.edges[edge].from] = last_edge[network.edges[edge].to] = edge;
  }
  Layers layers;
  std::vector<int> open;
  std::vector<Joining> states(1);
  for (int edge = 0; edge < std::ssize(order); ++edge) {
    const EdgeStep step(network, edge, last_edge, open);
    const std::size_t work = states.size() + order.size() / 64;
    work_left -= static_cast<double>(work);
    if (work_left < 0 || step.width() > kMostOpenVertices) return std::nullopt;
    absl::flat_hash_map<Joining, std::int32_t> numbers(states.size());
    std::vector<Joining> next;
    const auto number = [&](Joining joining) {
      const auto [entry, is_new] = numbers.try_emplace(joining, next.size());
      if (is_new) next.push_back(std::move(joining));
      return entry->second;
    };
    Layer layer{order[edge]};
    for (Joining& joining : states) {
      check_limits();
      step.add_new_vertices(joining);
      layer.states.push_back(
          {step.is_bridge(joining) ? Layer::kFails : number(step.after(joining, false)),
           number(step.after(joining, true))});
    }
    layers.push_back(std::move(layer));
    states = std::move(next);
  }
  return layers;
}

/// A state is an independent set of the elements so far that the others can extend to a basis.
std::optional<Layers> layers_by_ranks(const System& system, const ElementSet& order,
                                      double work_left) {
  const Matroid& matroid = system.instance().matroid();
  const int rank = system.core_rank();
  Layers layers;
  std::vector<ElementSet> states(1);
  for (auto element = order.begin(); element != order.end(); ++element) {
    work_left -= static_cast<double>(states.size()) * (1 + rank);
    if (work_left < 0) return std::nullopt;
    // All bases are one state, the first.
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

std::optional<Layers> narrow_layers_of(const System& system, double most_work) {
  ElementSet order = system.core();
  if (system.network()) {
    order = narrow_order(system.network()->minor(system.bridges(), system.core()));
    for (int& edge : order) edge = system.core()[edge];
  }
  return layers_of(system, order, most_work);
}

}  // namespace mbt::general
