// The best chance of a 1-certificate for every restriction and every number of tests, in one pass.
//
// It tries every test in every state and never looks at the order of the probabilities. Values are
// integers over the product of the untested denominators. Its plain twin, which answers one
// question at a time, is best_probability_within().
#pragma once

#include <mbt/strategy.hpp>
#include <vector>

#include "verify/claims/lemma3_opt1/restrictions.hpp"

namespace mbt::paper {

/// Costs are taken to be 1. Both arguments must outlive the table.
class BestChances {
 public:
  BestChances(const Instance& instance, const Restrictions& restrictions);

  // The budget is at most the number of untested variables.
  Rational best(int id, int budget) const;
  bool has_worse_first_test(int id, int budget) const { return entry(id, budget).has_worse; }
  Strategy strategy(int id, int budget) const;

 private:
  struct Entry {
    Integer numerator = 0;
    /// -1 for stopping.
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
