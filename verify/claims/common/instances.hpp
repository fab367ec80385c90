// Hand-built instances on which the claims about ALG could fail, and the domains from which random
// ones are drawn.
//
// ALG may spend 7 tests in its first phase and 105 in its first four, so only instances with many
// variables say anything about it. They have few distinct probabilities, which keeps them small
// enough for the exact solvers.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

#include "verify/claims/common/effort.hpp"

namespace mbt::paper {

/// `count` variables that share the probability `p`.
struct Group {
  Rational p;
  int count = 1;
};

ClassSpec class_of_groups(int k, const std::vector<Group>& groups);
Instance one_class(int k, const std::vector<Group>& groups);
/// Returns an instance with the given classes, and `singles.count` more classes of one variable
/// each.
Instance with_singles(std::vector<ClassSpec> classes, const Group& singles);
std::vector<ClassSpec> classes_of(const Instance& instance);
std::vector<Case> cases_of(std::vector<Instance> instances);

/// Returns an OR on which InsideOut needs nearly 4 times the optimal budget. One very likely
/// variable almost always settles it, but InsideOut reaches that variable only after `pairs`
/// rounds. Each round tests a variable just above 1/2 and one that is almost never active.
Instance near_four(int pairs);

/// Returns a class that is always false, because `zeros` of its variables are never active.
/// InsideOut first meets `pairs` rounds of a fair coin and a variable that is always active, so it
/// pays four tests for each zero where the optimum pays one.
ClassSpec hidden_zeros(int zeros, int pairs);

/// Returns hidden_zeros() beside the decoys, which are classes of one variable each. If a decoy is
/// inactive with a probability just above 1 / (4 `zeros`), SteepestAscent spends its whole budget
/// on the decoys, and sometimes finds no 0-certificate there.
Instance decoyed(int zeros, int pairs, const Group& decoys);

/// Returns an OR of one likely variable and many unlikely ones. Usually one test settles it, but if
/// the first variable is 0, nearly all the others must be tested.
Instance long_tail(int size);

/// Returns instances that keep ALG running for several phases, the quickest to check first.
std::vector<Case> long_runs(Effort effort);

Domain k_of_n_domain(int max_variables, int binding_variables, double max_states = 1 << 16);

/// Draws k-of-n functions that are small enough to compute q*, and large enough that 6 times the
/// optimal budget does not pay for every test.
Domain one_class_domain();

/// Draws small partition matroids with every k at least 1, for the claims about OPT alone.
Domain optimum_domain();

/// Draws partition matroids with every k at least 1, on which ALG can need several phases.
Domain long_run_domain();

/// Is like long_run_domain(), but one test settles f at least half of the time, and many more tests
/// are needed when it does not.
Domain long_tail_domain();

/// Is like long_run_domain(), but the optimum is so cheap that testing everything would cost over
/// 120 times as much, which is well past the ratio of Theorem 1.
Domain cheap_optimum_domain();

}  // namespace mbt::paper
