// The proof of Lemma 7 as a function on trees: it moves the leader x_i back to its place in its
// list, one round at a time, by the recipes of cases.hpp.
#pragma once

#include <vector>

#include "verify/claims/lemma7_surgery/cases.hpp"

namespace mbt::paper {

/// The two lists of the paper's i-pseudo-IO, which is InsideOut with x_i moved to the front of its
/// list. Variables that belong behind x_i are left out, since the surgery does not move them.
struct PseudoLists {
  /// The variable x_i.
  int leader;
  Side side;
  /// x_a1, x_a2, ...: the variables that InsideOut tests before the leader.
  std::vector<int> ahead;
  /// The list that does not hold x_i: x_b1, x_b2, ...
  std::vector<int> other;

  /// Returns the other list's variable in a round, counted from 0, or kAbsent if there is none.
  int other_at(std::size_t round) const { return round < other.size() ? other[round] : kAbsent; }
};

/// Builds the lists for `leader`, leaving out the variables that `known` has a value for.
PseudoLists pseudo_lists(const Instance& instance, int leader, TieOrder ties,
                         const Assignment& known);

/// Which version of the proof to carry out: as printed, as repaired, or a mutant.
struct Reading {
  RecipeBook first_round = repaired_recipe;
  /// The recipes for all rounds after the first, which stand for the induction hypothesis.
  RecipeBook later_rounds = repaired_recipe;
};

struct Transformed {
  Tree tree;
  /// The cases that were applied. The first is that of the first round, with x_b1 = 0.
  std::vector<SurgeryCase> cases;
};

/// Turns `pruning`, a randomized RC-pruning of pseudo-IO, into one of InsideOut. `needs` counts the
/// zeros and ones needed at its start, and `reading` says which version of the cases to apply.
Transformed transform(const Instance& instance, const PseudoLists& lists, Needs needs,
                      const Tree& pruning, const Reading& reading = {});

}  // namespace mbt::paper
