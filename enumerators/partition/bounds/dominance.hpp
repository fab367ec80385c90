// Which variables of a class need never be tested before which others.
//
// Write q = 1 - p. Variable i dominates j if neither c/p nor c/q is larger for i. Some optimal
// strategy then never tests j while i is untested, whatever the other classes and the price. With
// varied costs that leaves few sets of tested variables: thousands for a class of 30, in place of
// 2^30. Where it leaves too many, chains.hpp lowers costs to make more variables comparable.
//
// Proof. Let q_i <= q_j; the other case swaps 0 and 1. In place of testing j, test i. On a 0,
// report 0 for j. On a 1, test j as well with probability b = 1 - q_i p_j / (p_i q_j) and report
// its value; otherwise report 1. If i is asked for later, test j if need be, and report the other
// of the two values. The two reports are a permutation of the true values and have the law of (x_j,
// x_i), so every certificate stays one. The first report costs c_i + p_i b c_j = c_j - (c_j q_i /
// q_j - c_i) <= c_j on average, whatever it is, and both together cost at most c_i + c_j.
#pragma once

#include <mbt/instance.hpp>
#include <vector>

namespace mbt::bounds {

class Dominance {
 public:
  /// `costs` has one entry for each variable of `part`: its true cost, or a lower one.
  Dominance(const Instance& instance, const PartitionClass& part,
            const std::vector<Rational>& costs);

  /// A front lists the untested variables that no untested variable dominates; it determines which
  /// variables are tested. A variable is named by its place in the order by c/p, and a front is
  /// sorted by place.
  using Front = std::vector<int>;

  Front first_front() const;
  /// The front that is left once front[index] is tested.
  Front front_after(const Front& front, std::size_t index) const;
  int variable_at(int place) const { return variables_[place]; }

  /// The sum of the sizes of all possible fronts, which is how many moves the class needs for each
  /// count of active variables.
  double total_width() const;

 private:
  /// Appends to `front` the undominated variables among those with a place in [first, end) and a
  /// rank strictly between `floor` and `ceiling`.
  void add_staircase(Front& front, int first, int end, int floor, int ceiling) const;

  std::vector<int> variables_;
  /// For each place in the order by c/p, the rank of its variable in the order by c/(1-p).
  std::vector<int> ranks_;
};

std::vector<Rational> costs_of(const Instance& instance, const PartitionClass& part);

}  // namespace mbt::bounds
