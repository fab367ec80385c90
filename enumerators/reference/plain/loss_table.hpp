// The least expected loss from every state, by one Bellman recursion that serves two problems.
//
// In evaluation the loss is the cost of the tests, and a strategy must go on to a certificate. In
// the priced search for a 0-certificate it may stop at will, pays `price` per unit of cost, and
// loses 1 if it ends without one. One minus that loss is the dual of the budget problem. Either
// way, the loss of a state is the least, over every test, of its cost plus the expected loss after
// it. States are solved after all states that they lead to, so by induction each entry is optimal.
#pragma once

#include <optional>
#include <vector>

#include "enumerators/reference/plain/state_space.hpp"

namespace mbt::plain {

class LossTable {
 public:
  /// `ties` picks among equally good tests.
  static LossTable of_evaluation(const Instance& instance, TieOrder ties = {});
  static LossTable of_priced_search(const Instance& instance, const Rational& price);

  /// The least loss of each state, indexed by its id.
  const std::vector<Rational>& losses() const { return losses_; }
  const Rational& at_root() const { return losses_.back(); }

  /// An optimal first test. Empty if it is best to stop at once.
  std::optional<int> first_test() const;

  /// A strategy of least loss. It stops wherever stopping is as good as going on.
  Strategy strategy() const;

 private:
  LossTable(const Instance& instance, const std::optional<Rational>& price, TieOrder ties);

  struct Choice {
    /// The move to make, or nothing if the choice is to stop.
    std::optional<Move> move;
    Rational loss;
  };

  Choice best_of(const std::vector<Move>& moves) const;

  bool may_stop_;
  TieOrder ties_;
  std::unique_ptr<StateSpace> space_;
  std::vector<Rational> probabilities_;
  std::vector<Rational> charges_;
  std::vector<Rational> losses_;
};

}  // namespace mbt::plain
