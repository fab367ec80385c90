// A graphic matroid as a connected graph on the vertices 0, 1, ...
#pragma once

#include <mbt/matroid.hpp>
#include <numeric>
#include <optional>
#include <vector>

namespace mbt::general {

/// Union-find. The solvers build one for every state, and Boost's would allocate twice for each.
class DisjointSets {
 public:
  explicit DisjointSets(int size) : parent_(size) { std::iota(parent_.begin(), parent_.end(), 0); }

  int find(int member) {
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }

  /// Merges two sets, and returns false if they were one already. A set is named by its least
  /// member.
  bool join(int first, int second) {
    first = find(first);
    second = find(second);
    parent_[std::max(first, second)] = std::min(first, second);
    return first != second;
  }

 private:
  std::vector<int> parent_;
};

struct Network {
  int vertices;
  std::vector<Matroid::Edge> edges;

  /// The graph that has the edges `kept`, in that order, after the edges `contracted` are
  /// contracted.
  Network minor(const ElementSet& contracted, const ElementSet& kept) const;
};

/// Empty unless the matroid is given as a graph. The pieces of a graph that is not connected are
/// glued at one vertex, which leaves the matroid as it is.
std::optional<Network> network_of(const Matroid& matroid);

/// An order of the edges in which few vertices have edges both before and after any point.
ElementSet narrow_order(const Network& network);

}  // namespace mbt::general
