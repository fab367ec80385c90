// The proof of Lemma 7 as a function on trees: it moves the leader x_i back to its place in its
// list, one round at a time, by the recipes of cases.hpp.
#pragma once

#include <vector>

#include "verify/claims/lemma7_surgery/cases.hpp"

namespace mbt::paper {

/// The lists of an i-pseudo-IO strategy, as far as the surgery needs them.
struct PseudoLists {
  /// x_i.
  int leader;
  Side side;
  /// x_a1, x_a2, ...: the variables that InsideOut tests before the leader.
  std::vector<int> ahead;
  /// x_b1, x_b2, ...
  std::vector<int> other;

  /// Rounds count from 0.
  int other_at(std::size_t round) const { return round < other.size() ? other[round] : kAbsent; }
};

/// The variables that `known` has a value for are left out.
PseudoLists pseudo_lists(const Instance& instance, int leader, TieOrder ties,
                         const Assignment& known);

struct Reading {
  RecipeBook first_round = repaired_recipe;
  /// What stands for the induction hypothesis.
  RecipeBook later_rounds = repaired_recipe;
};

struct Transformed {
  Tree tree;
  /// The cases that were applied. The first is that of the first round, with x_b1 = 0.
  std::vector<SurgeryCase> cases;
};

/// `pruning` is a randomized RC-pruning of the pseudo-IO strategy that starts with `needs`.
Transformed transform(const Instance& instance, const PseudoLists& lists, Needs needs,
                      const Tree& pruning, const Reading& reading = {});

}  // namespace mbt::paper
