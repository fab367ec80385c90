// A table of the best chance of a 1-certificate, for every restriction of f (see restrictions.hpp)
// and every number of tests.
//
// The dynamic program tries every test in every state and never looks at the order of the
// probabilities, so it is independent of OPT1. It stores each chance as an integer numerator over
// the product of the untested variables' denominators. best_probability_within() computes the same
// values one at a time.
#pragma once

#include <mbt/strategy.hpp>
#include <vector>

#include "verify/claims/lemma3_opt1/restrictions.hpp"

namespace mbt::paper {

/// Treats every test as costing 1. Both arguments must outlive the table.
class BestChances {
 public:
  BestChances(const Instance& instance, const Restrictions& restrictions);

  // In these three, `id` names a restriction and `budget` is at most its number of untested
  // variables.
  Rational best(int id, int budget) const;
  bool has_worse_first_test(int id, int budget) const { return entry(id, budget).has_worse; }
  Strategy strategy(int id, int budget) const;

 private:
  struct Entry {
    Integer numerator = 0;
    /// The best variable to test first, or -1 to stop.
    int first_test = -1;
    bool has_worse = false;
  };

  const Entry& entry(int id, int budget) const { return entries_[id][budget]; }
  void try_first_test(int id, int variable);
  NodeId build(int id, int budget, Strategy& strategy) const;

  const Instance& instance_;
  const Restrictions& restrictions_;
  std::vector<Integer> denominators_;
  std::vector<std::vector<Entry>> entries_;
};

}  // namespace mbt::paper
