// What one phase of ALG does to one class, exactly, once the outcomes of OPT1 there are given.
//
// SteepestAscent meets some variables that OPT1 has tested, and the order of their outcomes decides
// when it stops. But variables of equal probability are exchangeable: given how many of them OPT1
// found active, every order is equally likely. So OPT1's results are kept as counts, and
// SteepestAscent draws from them as from an urn. This is what keeps hundreds of variables cheap.
#pragma once

#include <compare>
#include <mbt/strategy.hpp>

namespace mbt::alg {

/// What is left of an undecided class: how many ones it needs, and its untested variables.
struct ResidualClass {
  struct EqualVariables {
    /// The index of their probability among the instance's distinct ones, the largest first.
    int level;
    int count;

    auto operator<=>(const EqualVariables&) const = default;
  };

  int k;
  /// Sorted by increasing level. No group is empty.
  std::vector<EqualVariables> groups;

  auto operator<=>(const ResidualClass&) const = default;
};

/// The class with its variables written out, group after group. `levels` has the probabilities.
ClassSpec spec_of(const ResidualClass& remainder, const std::vector<Rational>& levels);

/// What OPT1 saw in one group of equal variables: `size` outcomes with `ones` active, in an unknown
/// order. If `closing_one` is set, one more active variable followed, and satisfied the class.
struct Opt1Outcomes {
  int size = 0;
  int ones = 0;
  bool closing_one = false;

  int tested() const { return size + (closing_one ? 1 : 0); }
  auto operator<=>(const Opt1Outcomes&) const = default;
};

/// A set of runs: its probability, and the expectation of the cost with other runs counted as 0.
struct RunWeight {
  Rational probability;
  Rational cost;

  RunWeight& operator+=(const RunWeight& other);
  /// The runs in which two independent events both happen: probabilities multiply and costs add.
  RunWeight operator*(const RunWeight& other) const;
};

/// What becomes of a class in one phase. The costs count only tests that OPT1 has not made.
struct ClassInPhase {
  std::map<ResidualClass, RunWeight> undecided;
  RunWeight satisfied;
  RunWeight failed;
  bool satisfied_by_opt1 = false;
  bool failed_by_opt1 = false;
  Rational cost;
  /// The cost if testing stops once the class has failed, and once it is decided either way.
  Rational cost_until_failed;
  Rational cost_until_decided;
};

/// `pruning` is a strategy for spec_of(remainder); `samples` has one entry per group.
ClassInPhase follow_class(const ResidualClass& remainder, const std::vector<Rational>& levels,
                          const Strategy& pruning, const std::vector<Opt1Outcomes>& samples);

}  // namespace mbt::alg
