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

/// The expected cost of deciding a class, and the probability of each answer.
template <typename Number>
struct ClassFigures {
  Number cost;
  Number satisfied;
  Number failed;
};

/// A variable in doubles. The chances of a zero and of a one are each rounded from the exact value,
/// since computing 1 - p in doubles would lose precision.
struct RoundedVariable {
  double zero;
  double one;
  double cost;
};

class KOfNRule {
 public:
  /// `part` has k > 0. If the two orders share several variables, the least c/p goes first.
  KOfNRule(const Instance& instance, PartitionClass part, TieOrder ties = {});

  const PartitionClass& part() const { return part_; }
  /// The variables of the class, by increasing cost per chance of `value`.
  const std::vector<int>& order_for(Value value) const {
    return value == Value::One ? for_ones_ : for_zeros_;
  }

  /// The variables with which an optimal strategy for the class can start, in increasing order. If
  /// some test is free, there may be more.
  ElementSet optimal_first_tests(const Instance& instance) const;
  /// Makes the rule start with `variable`, which must be one of optimal_first_tests().
  void start_with(int variable);

  /// The next test, or nothing once the class is decided. It takes time linear in the size of the
  /// class.
  std::optional<int> next_test(const Assignment& known) const;
  bool has_failed(const Assignment& known) const;
  /// Follows the rule to its end, in logarithmic time a test. Says whether the class is satisfied.
  bool run(const OutcomeSource& outcomes) const;
  /// Adds the rule to `strategy`, with up to two nodes for each count of ones and of zeros, and
  /// returns its root. Runs that satisfy the class go on to `if_satisfied`.
  NodeId add_to(Strategy& strategy, NodeId if_satisfied) const;

  /// The rule's exact figures, in O(k (n - k + 1)) operations.
  ClassFigures<Rational> figures(const Instance& instance) const;
  /// The same in doubles. Only non-negative numbers are added and multiplied, so the relative error
  /// is at most that of 16 n roundings.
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
