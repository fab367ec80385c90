// The least expected loss from every state: one Bellman recursion for two problems.
//
// In evaluation the loss is the cost of the tests, and a strategy must go on to a certificate. In
// the priced search for a 0-certificate it may stop at will, pays `price` per unit of cost, and
// loses 1 if it ends without one. One minus that loss is the dual of the budget problem.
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

  /// Indexed by state.
  const std::vector<Rational>& losses() const { return losses_; }
  const Rational& at_root() const { return losses_.back(); }

  /// Empty if it is best to stop at once.
  std::optional<int> first_test() const;

  /// Attains the least loss. It stops wherever stopping is as good as going on.
  Strategy strategy() const;

 private:
  LossTable(const Instance& instance, const std::optional<Rational>& price, TieOrder ties);

  struct Choice {
    /// Empty for stopping.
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
