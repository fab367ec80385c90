// Lays out an acyclic graph in layers, for strategies and for the map of claims. It works in layers
// and offsets across them, and leaves it to the caller which of the two runs down the page.
#pragma once

#include <vector>

namespace mbt::report {

struct Graph {
  struct Edge {
    int from;
    int to;
  };

  /// The room that each node takes within its layer.
  std::vector<double> sizes;
  /// In a tree, a node's children keep the order of its edges.
  std::vector<Edge> edges;
};

struct Layout {
  struct Place {
    int layer;
    /// The position of the node's centre within its layer.
    double offset;
  };

  std::vector<Place> nodes;
  /// For each edge, where it passes the layers between its ends.
  std::vector<std::vector<Place>> bends;
  int layers = 0;
  double breadth = 0;
};

/// In the result every edge leads to a later layer, and the nodes of a layer are at least `gap`
/// apart.
Layout lay_out(const Graph& graph, double gap);

}  // namespace mbt::report
