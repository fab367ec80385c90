// The construction in the proof of Lemma 1, which makes a pruning elementary.
//
// A node's tuple is the number of ones and of zeros seen on the way to it, and a tree is elementary
// if all nodes with the same tuple continue in the same way. Each step achieves that for one tuple,
// by turning a tree into a mixture of trees, so the number of trees grows fast. Equal subtrees are
// stored once. That merges equal trees, and lets substrategies be compared by their ids.
#pragma once

#include <map>
#include <mbt/claim.hpp>
#include <tuple>
#include <vector>

namespace mbt::paper {

/// The proof's tuple of ones and zeros seen. Sorting by it puts each node before its children.
struct Counts {
  int ones = 0;
  int zeros = 0;

  auto operator<=>(const Counts&) const = default;
  /// Says whether more tests can lead from this tuple to `other`: the proof's partial order.
  bool precedes(const Counts& other) const {
    return *this != other && ones <= other.ones && zeros <= other.zeros;
  }
};

/// The total probability and the number of the nodes of a tree that have the same tuple and the
/// same substrategy.
struct Arrivals {
  Rational probability;
  int nodes = 0;
};

/// For each tuple of a tree, the substrategies that its nodes follow. The tree is elementary for a
/// tuple if there is at most one.
using Census = std::map<Counts, std::map<NodeId, Arrivals>>;

/// A mixture of trees, as the probability of each root.
using Distribution = std::map<NodeId, Rational>;

/// How a step picks the substrategy that all nodes of the tuple are to follow.
enum class Weighting { ByProbability, EquallyAmongNodes };

/// Stores deterministic prunings of one elementary strategy. The instance must outlive the pool.
class PruningPool {
 public:
  explicit PruningPool(const Instance& instance) : instance_(instance) {}

  /// Stores the trees that `pruning` mixes, and returns their weights. Throws InputError if a coin
  /// follows a test, or if two nodes with the same tuple test different variables.
  Distribution add(const Strategy& pruning);

  const Census& census(NodeId tree);
  bool is_elementary_for(NodeId tree, const Counts& tuple);
  /// Returns a copy of `tree` that continues with `substrategy` at every node of the tuple.
  NodeId replace(NodeId tree, const Counts& tuple, NodeId substrategy);
  /// Carries out one step of the proof: returns its mixture R'_j, where `tree` is its R_j.
  Distribution make_elementary_for(NodeId tree, const Counts& tuple, Weighting weighting);

  /// Counts the tuples at which `tree` makes a test that no pruning given to add() makes there.
  int foreign_tests(NodeId tree);
  /// Returns a strategy that draws one of the trees by its weight, and then follows it.
  Strategy as_mixture(const Distribution& trees) const;
  /// Returns a strategy with one node per tuple, where a coin stops as often as the trees do.
  Strategy as_dag_with_coins(const Distribution& trees);

 private:
  using Copies = std::map<std::pair<NodeId, Counts>, NodeId>;

  NodeId intern(int variable, NodeId on_zero, NodeId on_one);
  NodeId copy_tree(const Strategy& from, NodeId id, const Counts& counts, Copies& copies);
  NodeId replace_below(NodeId id, const Counts& counts, const Counts& tuple, NodeId substrategy);

  const Instance& instance_;
  Strategy nodes_;
  std::map<std::tuple<int, NodeId, NodeId>, NodeId> interned_;
  std::map<Counts, int> variable_at_;
  std::map<NodeId, Census> censuses_;
};

}  // namespace mbt::paper
