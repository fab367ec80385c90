#include "enumerators/tuned/float_search.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <mbt/limits.hpp>

#include "enumerators/plain/state_space.hpp"

namespace mbt::tuned {
namespace {

/// A search of this many states takes no memory to speak of.
constexpr double kFewStates = 1e5;

constexpr std::string_view kAdvice =
    "about 6 classes of 10 variables would fit, or 3 of 16; more if they share a few probabilities";

}  // namespace

FloatSearch::FloatSearch(const Model& model, double price)
    : model_(model),
      price_(price),
      bound_(model, price),
      bytes_per_state_(4 * (sizeof(JointState) + model.root().size() * sizeof(StateId)) +
                       plain::bytes_per_value(model.instance())) {
  if (model.joint_states() < kFewStates) return;
  const double states = bound_.states_at_one_price();
  if (states < kFewStates) return;
  require_memory(states * bytes_per_state_,
                 fmt::format("a search of {:.3g} states or more", states), kAdvice);
}

std::vector<BoundedMove> FloatSearch::contenders(const JointState& state) {
  const double bar = model_.rounding().surely_above(least_loss(state, kInfinity).loss);
  std::vector<BoundedMove> moves = bound_.bounded_moves(state);
  std::erase_if(moves, [&](const BoundedMove& move) { return loss_of(state, move, bar) > bar; });
  return moves;
}

FloatSearch::Estimate FloatSearch::least_loss(const JointState& state, double cutoff) {
  if (const auto known = estimates_.find(state); known != estimates_.end()) {
    if (known->second.solved || known->second.loss > cutoff) return known->second;
  }
  check_limits();
  double best = loss_of_giving_up(state);
  for (const BoundedMove& move : bound_.bounded_moves(state)) {
    best = std::min(best, loss_of(state, move, std::min(best, cutoff)));
  }
  const Estimate estimate{best, best <= cutoff};
  remember(state, estimate);
  return estimate;
}

double FloatSearch::loss_of(const JointState& state, const BoundedMove& move, double bar) {
  if (move.total > bar) return move.total;
  struct Outcome {
    JointState state;
    double chance;
    Estimate estimate;
  };
  const Odds& test = model_.odds()[move.move.test];
  std::array<Outcome, 2> outcomes{
      {{after(state, move.slot, move.move.on_one), test.one, {move.on_one, false}},
       {after(state, move.slot, move.move.on_zero), test.zero, {move.on_zero, false}}}};
  const auto total = [&] {
    return test.cost + outcomes[0].chance * outcomes[0].estimate.loss +
           outcomes[1].chance * outcomes[1].estimate.loss;
  };
  for (Outcome& outcome : outcomes) {
    if (outcome.chance == 0 || !is_open(outcome.state)) {
      outcome.estimate = {0, true};
    } else if (const auto known = estimates_.find(outcome.state); known != estimates_.end()) {
      outcome.estimate = known->second;
    }
  }
  for (Outcome& outcome : outcomes) {
    if (outcome.estimate.solved || total() > bar) continue;
    const double room = (bar - total()) / outcome.chance;
    outcome.estimate = least_loss(outcome.state, outcome.estimate.loss + room);
    // Only rounding can bring an outcome above its cutoff and leave the move at its bar.
    if (total() <= bar && !outcome.estimate.solved) {
      outcome.estimate = least_loss(outcome.state, kInfinity);
    }
  }
  return total();
}

double FloatSearch::loss_of_giving_up(const JointState& state) const {
  if (price_ == kInfinity) return kInfinity;
  double zero_chance = 0;
  for (const StateId part : state) {
    zero_chance += (1 - zero_chance) * model_.class_graph().zero_chance(part);
  }
  return price_ * zero_chance;
}

void FloatSearch::remember(const JointState& state, const Estimate& estimate) {
  const std::size_t capacity = estimates_.capacity();
  estimates_.insert_or_assign(state, estimate);
  // The table doubles in one step, which could pass the limit before anything notices.
  if (estimates_.capacity() > capacity && estimates_.size() > kFewStates) {
    require_memory(estimates_.size() * bytes_per_state_,
                   fmt::format("a search of more than {} states", estimates_.size()), kAdvice);
  }
}

}  // namespace mbt::tuned
