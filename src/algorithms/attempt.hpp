// The attempt of least price in a family of strategies.
//
// An attempt is a strategy that looks for a 0-certificate and may give up. Its price is its
// expected cost divided by its chance of finding one. A quotient cannot be minimised by a table,
// but a difference can: offer a reward for a 0-certificate, and let a table find the attempt with
// the greatest profit, the expected reward less the expected cost. That profit is positive exactly
// if some attempt has a price below the reward. So we lower the reward to the price of the attempt
// just found, and repeat until the profit is 0 (Dinkelbach's iteration). The reward is always the
// price of some attempt or more, and falls in each round, so it ends at the least price.
//
// Ties: an attempt gives up unless going on is strictly better, and of equally good blocks of tests
// it takes the lexicographically first. It stops as soon as f is decided, even inside a block.
#pragma once

#include <mbt/limits.hpp>
#include <mbt/strategy.hpp>

#include "src/algorithms/attempt_family.hpp"

namespace mbt {

struct Attempt {
  Rational price;
  Strategy strategy;
};

/// `instance` is one class or else no partition matroid. Its costs are positive, and f can be 0.
Attempt cheapest_attempt(const Instance& instance, const AttemptFamily& family, Solver solver);

/// For one class: a bound on the number of steps in one pass over the table of `lists`.
double list_table_steps(const Instance& one_class, const VariableLists& lists);

/// One assignment for all those that leave the same instance to be tested. It marks as active every
/// variable that the active ones span, and in a class it moves the ones before the zeros.
Assignment normal_assignment(const Instance& instance, Assignment known);

}  // namespace mbt
