#include "enumerators/partition/search/exact_search.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <utility>

namespace mbt::tuned {

/// Turns optimal moves into tests of named variables. A joint state does not say which of several
/// equal classes is in which state, so this keeps track of that.
class ExactSearch::Walk {
 public:
  struct Step {
    int variable;
    std::size_t member;
    Choice choice;
  };

  Walk(ExactSearch& search, TieOrder ties)
      : search_(search), ties_(ties), tested_(search.model_.instance().size()) {
    for (const Model::Family& family : search.model_.families()) {
      for (const plain::GroupedClass& groups : family.classes.members) {
        members_.push_back({&groups, family.first_test});
        position_.push_back(family.root);
      }
    }
  }

  std::optional<Step> best_step() {
    JointState state = position_;
    std::ranges::sort(state);
    state.erase(std::remove(state.begin(), state.end(), kOneState), state.end());
    const bool earlier = ties_ == TieOrder::EarlierFirst;
    std::optional<Step> best;
    for (const Choice& choice : search_.solve(state).choices) {
      for (std::size_t member = 0; member < members_.size(); ++member) {
        if (position_[member] != choice.from) continue;
        const plain::EqualVariables& group = group_of(member, choice.move);
        const std::size_t tested = tested_[group.front()];
        const int variable = group[earlier ? tested : group.size() - 1 - tested];
        if (!best || (variable < best->variable) == earlier) best = {variable, member, choice};
      }
    }
    return best;
  }

  /// Adds the optimal strategy from the current position on to `strategy`, and returns its first
  /// node.
  NodeId add_to(Strategy& strategy) {
    if (const auto known = nodes_.find(position_); known != nodes_.end()) return known->second;
    check_limits();
    const std::optional<Step> step = best_step();
    if (!step) return Strategy::kStop;
    const auto child = [&](StateId next) {
      position_[step->member] = next;
      return next == kZeroState ? Strategy::kStop : add_to(strategy);
    };
    std::size_t& tested = tested_[group_of(step->member, step->choice.move).front()];
    ++tested;
    const NodeId on_one = child(step->choice.move.on_one);
    const NodeId on_zero = child(step->choice.move.on_zero);
    --tested;
    position_[step->member] = step->choice.from;
    return nodes_[position_] = strategy.add_test(step->variable, on_zero, on_one);
  }

 private:
  struct Member {
    const plain::GroupedClass* groups;
    TestId first_test;
  };

  const plain::EqualVariables& group_of(std::size_t member, const Move& move) const {
    return (*members_[member].groups)[move.test - members_[member].first_test];
  }

  ExactSearch& search_;
  TieOrder ties_;
  std::vector<Member> members_;
  /// The state of each class, in the order of `members_`. A true joint state would be sorted.
  JointState position_;
  /// For each set of equal variables, how many are tested. It is stored at the index of the first
  /// of them.
  std::vector<std::size_t> tested_;
  absl::flat_hash_map<JointState, NodeId, ByBytes, ByBytes> nodes_;
};

ExactSearch::ExactSearch(const Model& model, const std::optional<Rational>& price,
                         double most_states)
    : model_(model),
      scale_(model_, price ? price->get_den() : Integer(1)),
      may_stop_(price.has_value()),
      loss_of_stopping_(scale_.numerator_of(price.value_or(0))) {
  solutions_[{kZeroState}].loss = 0;
  solutions_[{}].loss = loss_of_stopping_;
  if (model_.families().empty()) return;
  if (!price) {
    filter_.emplace(model_, kInfinity, most_states);
  } else if (const Rational in_units = *price / model_.cost_unit();
             kLeastPrice <= in_units && in_units <= kMostPrice) {
    filter_.emplace(model_, in_units.get_d(), most_states);
  }
}

const ExactSearch::Solution& ExactSearch::solve(const JointState& state) {
  if (const auto known = solutions_.find(state); known != solutions_.end()) return known->second;
  check_limits();
  Solution best{loss_of_stopping_, {}};
  Integer loss;
  for (const JointMove& contender : filter_ ? filter_->contenders(state) : model_.moves(state)) {
    const Move& move = contender.move;
    const auto loss_after = [&](StateId next, double chance) -> const Integer& {
      return chance == 0 ? nothing_ : solve(after(state, contender.slot, next)).loss;
    };
    const RoundedTest& odds = model_.odds()[move.test];
    scale_.mix(loss, move.test, loss_after(move.on_zero, odds.zero),
               loss_after(move.on_one, odds.one));
    loss += scale_.cost(move.test);
    const int order = may_stop_ || !best.choices.empty() ? cmp(loss, best.loss) : -1;
    if (order < 0) {
      std::swap(best.loss, loss);
      best.choices.clear();
    }
    if (order < 0 || (order == 0 && !best.choices.empty())) {
      best.choices.push_back({state[contender.slot], move});
    }
  }
  return solutions_.emplace(state, std::move(best)).first->second;
}

const Integer& ExactSearch::expected_cost(const JointState& state) {
  const Solution& solution = solve(state);
  if (solution.choices.empty()) return nothing_;
  const auto [entry, is_new] = expected_costs_.try_emplace(state);
  Integer& cost = entry->second;
  if (!is_new) return cost;
  const Choice& choice = solution.choices.front();
  const std::size_t slot = std::ranges::find(state, choice.from) - state.begin();
  const auto cost_after = [&](StateId next, double chance) -> const Integer& {
    return chance == 0 ? nothing_ : expected_cost(after(state, slot, next));
  };
  const RoundedTest& odds = model_.odds()[choice.move.test];
  scale_.mix(cost, choice.move.test, cost_after(choice.move.on_zero, odds.zero),
             cost_after(choice.move.on_one, odds.one));
  return cost += scale_.cost(choice.move.test);
}

std::optional<int> ExactSearch::first_test() {
  const std::optional<Walk::Step> step = Walk(*this, TieOrder::EarlierFirst).best_step();
  return step ? std::optional(step->variable) : std::nullopt;
}

Strategy ExactSearch::strategy(TieOrder ties) {
  Strategy strategy;
  strategy.set_root(Walk(*this, ties).add_to(strategy));
  return strategy;
}

}  // namespace mbt::tuned
