#include "enumerators/reference/plain/loss_table.hpp"

#include <map>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/reference/plain/sweep.hpp"

namespace mbt::plain {

LossTable LossTable::of_evaluation(const Instance& instance, TieOrder ties) {
  return {instance, std::nullopt, ties};
}

LossTable LossTable::of_priced_search(const Instance& instance, const Rational& price) {
  return {instance, price, TieOrder::EarlierFirst};
}

LossTable::LossTable(const Instance& instance, const std::optional<Rational>& price, TieOrder ties)
    : may_stop_(price.has_value()),
      ties_(ties),
      space_(state_space(instance, bytes_per_value(instance) * (price ? 2 : 1), ties)) {
  for (const Variable& variable : instance.variables()) {
    probabilities_.push_back(variable.p);
    charges_.emplace_back(variable.cost * price.value_or(1));
  }
  losses_.reserve(space_->size());
  losses_.emplace_back(0);
  losses_.emplace_back(may_stop_ ? 1 : 0);
  sweep(*space_, "Solving",
        [&](StateId state) { losses_.push_back(best_of(space_->moves(state)).loss); });
}

LossTable::Choice LossTable::best_of(const std::vector<Move>& moves) const {
  Choice best{std::nullopt, 1};
  const auto wins_tie = [&](const Move& move) {
    return best.move && (move.variable < best.move->variable) == (ties_ == TieOrder::EarlierFirst);
  };
  Rational loss;
  for (const Move& move : moves) {
    loss = losses_[move.on_one] - losses_[move.on_zero];
    loss *= probabilities_[move.variable];
    loss += losses_[move.on_zero];
    loss += charges_[move.variable];
    const int order = best.move || may_stop_ ? cmp(loss, best.loss) : -1;
    if (order < 0 || (order == 0 && wins_tie(move))) {
      best.move = move;
      std::swap(best.loss, loss);
    }
  }
  return best;
}

std::optional<int> LossTable::first_test() const {
  if (space_->root() < kFirstOpenState) return std::nullopt;
  const std::optional<Move> move = best_of(space_->moves(space_->root())).move;
  return move ? std::optional(move->variable) : std::nullopt;
}

Strategy LossTable::strategy() const {
  Strategy strategy;
  if (space_->root() < kFirstOpenState) return strategy;

  // Depth first on a stack of our own: a path can be thousands of tests long.
  const Position start = space_->position_of(space_->root());
  std::map<Position, NodeId> node_at;
  std::vector<Position> pending{start};
  while (!pending.empty()) {
    check_limits();
    const Position position = pending.back();
    if (node_at.contains(position)) {
      pending.pop_back();
      continue;
    }
    const std::optional<Move> move = best_of(space_->moves_at(position)).move;
    if (!move) {
      node_at.emplace(position, Strategy::kStop);
      continue;
    }
    const auto child = [&](StateId state, bool active) -> std::optional<NodeId> {
      if (state < kFirstOpenState) return Strategy::kStop;
      Position next = space_->after(position, move->variable, active);
      if (const auto found = node_at.find(next); found != node_at.end()) return found->second;
      pending.push_back(std::move(next));
      return std::nullopt;
    };
    const std::optional<NodeId> on_zero = child(move->on_zero, false);
    const std::optional<NodeId> on_one = child(move->on_one, true);
    if (on_zero && on_one) {
      node_at.emplace(position, strategy.add_test(move->variable, *on_zero, *on_one));
    }
  }
  strategy.set_root(node_at.at(start));
  return strategy;
}

}  // namespace mbt::plain
