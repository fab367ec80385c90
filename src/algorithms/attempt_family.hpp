// The families of strategies in which least-price looks for its attempts (docs/any-costs.md).
//
// A table over all the subsets of a class is exponential. Each family here allows only prefixes of
// a few fixed lists to be tested, which makes the table small, and is proved to contain a strategy
// whose price is within a known factor of the least.
#pragma once

#include <mbt/instance.hpp>
#include <vector>

namespace mbt {

using VariableLists = std::vector<std::vector<int>>;
/// A set of variables, given as the length of a prefix of each list.
using Prefixes = std::vector<int>;
/// Variables that a strategy commits to test one after the other, in increasing order.
using TestBlock = std::vector<int>;

struct AttemptFamily {
  VariableLists lists;
  /// If this is empty, a strategy may test the first untested variable of any list. Otherwise it
  /// goes from one of these sets to a larger one, and tests the difference as a block. The sets
  /// are in lexicographic order, so the empty set is the first.
  std::vector<Prefixes> sets{};
};

/// Splits one class into lists in which a variable `a` comes before `x` only if
/// c_a p_x <= gamma c_x p_a and c_a q_x <= gamma c_x q_a, where q = 1 - p. Costs must be positive.
VariableLists cost_lists(const Instance& one_class, const Rational& gamma);

/// A list for each set of interchangeable variables, so that no strategy is ruled out.
VariableLists lists_of_equal_variables(const Instance& instance);

/// L in the proof: how many of the cost_lists() of `size` variables can be partly in a rounded set.
int most_partial_lists(int size, const Rational& gamma, int units);

/// The sets to which the spending of a strategy on `lists` can be rounded up. For a unit u that is
/// a power of two, and whole numbers m_l with a sum below `units`, the set holds the longest prefix
/// of each list l that costs at most (m_l + 1) u. Throws LimitError if there are too many.
std::vector<Prefixes> rounded_sets(const Instance& one_class, const VariableLists& lists,
                                   int units);

/// The least e with 2^e >= `count`.
int ceil_log2(int count);

/// The variables that are in `to` but not in `from`. Empty unless `to` contains all of `from`.
TestBlock block_between(const VariableLists& lists, const Prefixes& from, const Prefixes& to);

}  // namespace mbt
