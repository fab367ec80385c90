// The expected cost and utility from every situation of a strategy on, as integers.
//
// Rationals spend most of their time on gcds. So each situation gets a fixed denominator, which is
// a multiple of those of its children whatever is pruned, and we store only the numerators. A
// situation is updated by multiplying its children's numerators by small weights, and its density
// (utility per cost) is simply the ratio of its two numerators.
#pragma once

#include <deque>
#include <set>

#include "src/algorithms/prunable.hpp"

namespace mbt {

/// A ratio of integers that compares exactly, and mostly without multiplying them.
class Density {
 public:
  /// Keeps references to both arguments, which must outlive it. `cost` must be positive.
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
  /// At first the strategy gives up in every situation.
  explicit ScaledDag(const Prunable& dag);
  ScaledDag(const ScaledDag&) = delete;

  const Prunable& dag() const { return dag_; }
  /// Lets situation `i` make its test, and recomputes its figures from those of its children.
  void act(int i);
  /// Makes the strategy give up in situation `i`.
  void stop(int i);
  /// Whether nothing is paid from situation `i` on.
  bool is_free(int i) const { return nodes_[i].cost == 0; }
  /// The utility per cost from `i` on, which must cost something. Valid until act(i) or stop(i).
  Density density(int i) const { return {nodes_[i].utility, nodes_[i].cost}; }
  /// The whole strategy's expected cost and gain in utility.
  Corner total() const;

 private:
  /// The constants of an update. Situations share them if their test and their children's
  /// denominators are the same.
  struct Scale {
    const Integer* denominator = nullptr;
    Integer own_cost;
    /// For each outcome: the factor for the child's numerators, and the utility that is gained if
    /// the child is the first to hold a certificate.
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
  /// The common denominator of all test costs. Both costs and utilities are multiplied by it.
  Integer unit_ = 1;
  std::set<Integer> denominators_;
  std::deque<Scale> scales_;
  std::vector<Node> nodes_;
};

}  // namespace mbt
