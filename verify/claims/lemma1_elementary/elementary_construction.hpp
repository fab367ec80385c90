// The construction in the proof of Lemma 1, which makes a pruning elementary one tuple at a time.
//
// A step turns one tree into a mixture of trees, so their number grows fast. Equal subtrees are
// stored once, which makes "the same substrategy" a comparison of ids and merges equal trees.
#pragma once

#include <map>
#include <mbt/claim.hpp>
#include <tuple>
#include <vector>

namespace mbt::paper {

/// The proof's tuple. Its order has each node of a strategy before its children.
struct Counts {
  int ones = 0;
  int zeros = 0;

  auto operator<=>(const Counts&) const = default;
  /// The proof's strict partial order.
  bool precedes(const Counts& other) const {
    return *this != other && ones <= other.ones && zeros <= other.zeros;
  }
};

/// The nodes of a tree that have one tuple and continue in one way.
struct Arrivals {
  Rational probability;
  int nodes = 0;
};

/// A tree is elementary for a tuple if it has at most one way to continue there.
using Census = std::map<Counts, std::map<NodeId, Arrivals>>;

/// The weight of each tree.
using Distribution = std::map<NodeId, Rational>;

/// How a step picks the substrategy that all nodes of the tuple are to follow.
enum class Weighting { ByProbability, EquallyAmongNodes };

/// Deterministic prunings of one elementary strategy. Refers to the instance.
class PruningPool {
 public:
  explicit PruningPool(const Instance& instance) : instance_(instance) {}

  /// Throws InputError unless `pruning` has coins only before its first test, and equal counts
  /// always lead to the same test if they lead to any.
  Distribution add(const Strategy& pruning);

  const Census& census(NodeId tree);
  bool is_elementary_for(NodeId tree, const Counts& tuple);
  /// `tree`, but continuing with `substrategy` at every node of the tuple.
  NodeId replace(NodeId tree, const Counts& tuple, NodeId substrategy);
  /// R'_j for the tree R_j.
  Distribution make_elementary_for(NodeId tree, const Counts& tuple, Weighting weighting);

  /// How many tuples of `tree` have a test that no pruning given to add() has there.
  int foreign_tests(NodeId tree);
  /// One draw at the root.
  Strategy as_mixture(const Distribution& trees) const;
  /// One node per tuple, with a coin that stops as often as the trees do there.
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
