// Which variables of a class need never be tested before which others.
//
// Variable i dominates j if neither c/p nor c/(1-p) is larger for i. Some optimal strategy then
// tests i before j, whatever the other classes and the price; docs/bounds.md has the proof. With
// costs that leaves few sets of tested variables: thousands for a class of 30, in place of 2^30.
// Where it leaves too many, as with unit costs, lowering some costs makes more variables
// comparable, and can only lower the optimum.
#pragma once

#include <mbt/instance.hpp>
#include <vector>

namespace mbt::bounds {

class Dominance {
 public:
  /// `costs` are those of the variables of `part`, or lower ones.
  Dominance(const Instance& instance, const PartitionClass& part,
            const std::vector<Rational>& costs);

  /// The untested variables that no untested one dominates, which fix all the others. They are
  /// named by their places in the order by c/p, increasing.
  using Front = std::vector<int>;

  Front first_front() const;
  /// Once front[index] is tested.
  Front front_after(const Front& front, std::size_t index) const;
  int variable_at(int place) const { return variables_[place]; }

  /// The sizes of all fronts together.
  double total_width() const;

 private:
  /// Adds the places from `first` up to `end` whose ranks fall, between `floor` and `ceiling`.
  void add_staircase(Front& front, int first, int end, int floor, int ceiling) const;

  std::vector<int> variables_;
  /// For each place, the rank by c/(1-p).
  std::vector<int> ranks_;
};

std::vector<Rational> costs_of(const Instance& instance, const PartitionClass& part);

/// Equal steps of p lose least where the costs are alike, and of log(p/(1-p)) where they are not.
enum class Spacing { Probability, LogOdds };

/// Cuts the range of the probabilities into `chains` parts, and lowers costs until any two
/// variables in one part are comparable.
std::vector<Rational> costs_in_chains(const Instance& instance, const PartitionClass& part,
                                      int chains, Spacing spacing);

}  // namespace mbt::bounds
