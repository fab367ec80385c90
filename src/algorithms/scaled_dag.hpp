// The cost and utility below every situation of a strategy, as integers.
//
// Each situation has a denominator that its children's divide, fixed whatever is pruned. Updating
// it is then two multiplications by small weights and no gcd, and a density is a ratio of the two
// integers as they stand.
#pragma once

#include <deque>
#include <set>

#include "src/algorithms/prunable.hpp"

namespace mbt {

/// A ratio of integers that compares exactly, and mostly without multiplying them.
class Density {
 public:
  /// Refers to both. `cost` must be positive.
  Density(const Integer& utility, const Integer& cost);

  std::strong_ordering operator<=>(const Density& other) const;

 private:
  const Integer* utility_;
  const Integer* cost_;
  // The ratio is about mantissa_ * 2^exponent_.
  double mantissa_ = 0;
  long exponent_ = 0;
};

class ScaledDag {
 public:
  /// Every situation starts out stopped.
  explicit ScaledDag(const Prunable& dag);
  ScaledDag(const ScaledDag&) = delete;

  const Prunable& dag() const { return dag_; }
  /// Lets situation `i` act, and brings it up to date with its children.
  void act(int i);
  void stop(int i);
  /// Whether nothing is paid from situation `i` on.
  bool is_free(int i) const { return nodes_[i].cost == 0; }
  /// Of an acting test that is not free; valid until the next act(i) or stop(i).
  Density density(int i) const { return {nodes_[i].utility, nodes_[i].cost}; }
  /// The whole strategy's expected cost and gain in utility.
  Corner total() const;

 private:
  /// Shared by all situations with the same test and the same denominators below.
  struct Scale {
    const Integer* denominator = nullptr;
    Integer own_cost;
    // What a child's integers are multiplied by, and what reaching utility there adds.
    Integer weight[2];
    Integer prize[2];
  };
  struct Node {
    const Scale* scale = nullptr;
    bool earns[2] = {false, false};
    Integer cost;
    Integer utility;
  };

  const Prunable& dag_;
  /// Makes every test cost whole. Costs and utilities both carry it.
  Integer unit_ = 1;
  std::set<Integer> denominators_;
  std::deque<Scale> scales_;
  std::vector<Node> nodes_;
};

}  // namespace mbt
