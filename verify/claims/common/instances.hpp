// The instances on which the claims about ALG bite, and the domains from which more are drawn.
//
// ALG spends 7 tests in its first phase and 105 in its first four, so only long instances say
// anything about it. They stay solvable by having few distinct probabilities.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

#include "verify/claims/common/effort.hpp"

namespace mbt::paper {

struct Group {
  Rational p;
  int count = 1;
};

ClassSpec class_of_groups(int k, const std::vector<Group>& groups);
Instance one_class(int k, const std::vector<Group>& groups);
/// `classes`, and one more class of a single variable for each variable of `singles`.
Instance with_singles(std::vector<ClassSpec> classes, const Group& singles);
std::vector<ClassSpec> classes_of(const Instance& instance);
std::vector<Case> cases_of(std::vector<Instance> instances);

/// An OR that one likely variable nearly always settles. InsideOut gets to it only after `pairs`
/// rounds, each of a coin and of a variable that tells nothing.
Instance near_four(int pairs);

/// A class that its `zeros` certain 0s make false. InsideOut first meets `pairs` rounds of a coin
/// and a certain 1, and so pays four tests for each 0 where the optimum pays one.
ClassSpec hidden_zeros(int zeros, int pairs);

/// hidden_zeros() beside classes of one variable each. If those fail a little more often than once
/// in 4 `zeros`, SteepestAscent spends all it has on them, and they let it down now and then.
Instance decoyed(int zeros, int pairs, const Group& decoys);

/// An OR of one likely variable and many unlikely ones. If the first is 0, the rest are all needed.
Instance long_tail(int size);

/// Instances that keep ALG going for several phases. The cheap ones come first.
std::vector<Case> long_runs(Effort effort);

Domain k_of_n_domain(int max_variables, int binding_variables, double max_states = 1 << 16);

/// k-of-n functions that are small enough for q*, and long enough for a factor of 6 to matter.
Domain one_class_domain();

/// Small partition matroids with every k at least 1, for the claims about OPT alone.
Domain optimum_domain();

/// Partition matroids with every k at least 1, long enough for ALG to need several phases.
Domain long_run_domain();

/// Like long_run_domain(), but with a test that settles f at least half of the time, and a long way
/// to go if it does not.
Domain long_tail_domain();

/// Like long_run_domain(), but with an optimum so cheap that testing everything would cost over
/// 120 times as much, which is well past the ratio of Theorem 1.
Domain cheap_optimum_domain();

}  // namespace mbt::paper
