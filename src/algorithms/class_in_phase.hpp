// What one phase of ALG does to one class, exactly, once OPT1's part in it is given.
//
// SteepestAscent meets some variables that OPT1 has tested, and the order of their outcomes decides
// when it stops. But variables of equal probability are exchangeable: given how many of them OPT1
// found active, every order is equally likely. So OPT1's results are kept as counts, and
// SteepestAscent draws from them as from an urn. This is what keeps hundreds of variables cheap.
#pragma once

#include <compare>
#include <mbt/strategy.hpp>

namespace mbt::alg {

/// An undecided class, up to the names of its variables.
struct Remainder {
  struct Group {
    /// Into the instance's distinct probabilities, which decrease.
    int level;
    int count;

    auto operator<=>(const Group&) const = default;
  };

  int k;
  /// By increasing level; none is empty.
  std::vector<Group> groups;

  auto operator<=>(const Remainder&) const = default;
};

/// The variables follow the order of the groups.
ClassSpec spec_of(const Remainder& remainder, const std::vector<Rational>& levels);

/// What OPT1 saw of one group: an urn, and perhaps after it the 1 that satisfied the class.
struct Sample {
  int size = 0;
  int ones = 0;
  bool closing_one = false;

  int tested() const { return size + (closing_one ? 1 : 0); }
  auto operator<=>(const Sample&) const = default;
};

/// A set of runs: its probability, and the expectation of the cost with other runs counted as 0.
struct Mass {
  Rational probability;
  Rational cost;

  Mass& operator+=(const Mass& other);
  /// Both happen, independently, and the costs add up.
  Mass operator*(const Mass& other) const;
};

/// Costs are those of the tests that OPT1 has not paid for.
struct ClassInPhase {
  std::map<Remainder, Mass> undecided;
  Mass satisfied;
  Mass failed;
  bool satisfied_by_opt1 = false;
  bool failed_by_opt1 = false;
  Rational cost;
  Rational cost_until_failed;
  Rational cost_until_decided;
};

/// `pruning` is a strategy for spec_of(remainder); `samples` has one entry per group.
ClassInPhase follow_class(const Remainder& remainder, const std::vector<Rational>& levels,
                          const Strategy& pruning, const std::vector<Sample>& samples);

}  // namespace mbt::alg
