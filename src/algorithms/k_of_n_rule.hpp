// The classical optimal strategy for one class, with any costs (Salloum and Breuer; Ben-Dov).
//
// On the inputs that satisfy the class, no strategy costs less than testing by increasing c/p until
// k variables are active. On the others, none costs less than testing by increasing c/(1-p) until
// n - k + 1 are inactive. The first k of one order and the first n - k + 1 of the other share a
// variable, which both would test whatever happens. The rule tests it and goes on in the same way,
// so it is the cheapest on both kinds of input at once.
#pragma once

#include <mbt/strategy.hpp>
#include <optional>
#include <vector>

namespace mbt {

template <typename Number>
struct ClassFigures {
  Number cost;
  Number satisfied;
  Number failed;
};

/// A variable in doubles. Both chances are rounded from their exact values, so nothing cancels.
struct RoundedVariable {
  double zero;
  double one;
  double cost;
};

class KOfNRule {
 public:
  /// `part` has k > 0. Of the shared variables, the rule tests the first by c/p.
  KOfNRule(const Instance& instance, PartitionClass part, TieOrder ties = {});

  const PartitionClass& part() const { return part_; }
  /// By increasing cost per chance of `value`.
  const std::vector<int>& order_for(Value value) const {
    return value == Value::One ? for_ones_ : for_zeros_;
  }

  /// All with which an optimal strategy for the class can start, increasing. If a test is free,
  /// others may tie with these.
  ElementSet optimal_first_tests(const Instance& instance) const;
  /// `variable` is one of those.
  void start_with(int variable);

  /// Empty once the class is decided. It takes time linear in the size of the class.
  std::optional<int> next_test(const Assignment& known) const;
  bool has_failed(const Assignment& known) const;
  /// Makes the same tests in logarithmic time each, and says whether the class is satisfied.
  bool run(const OutcomeSource& outcomes) const;
  /// Adds two nodes for each count of ones and of zeros, and returns the first.
  NodeId add_to(Strategy& strategy, NodeId if_satisfied) const;

  /// In O(k (n - k + 1)) operations.
  ClassFigures<Rational> figures(const Instance& instance) const;
  /// By sums and products of non-negative numbers, at most 16 n roundings deep.
  ClassFigures<double> figures(const std::vector<RoundedVariable>& variables) const;

 private:
  int rank_of(int variable) const { return rank_[variable - part_.first]; }
  void set_ranks();

  PartitionClass part_;
  std::vector<int> for_ones_;
  std::vector<int> for_zeros_;
  /// The place in for_ones_ of each variable of the class.
  std::vector<int> rank_;
};

}  // namespace mbt
