#include "enumerators/partition/search/float_search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/reference/plain/state_space.hpp"
#include "src/core/assertion.hpp"

namespace mbt::tuned {
namespace {

/// A search of this many states takes no memory to speak of.
constexpr double kFewStates = 1e5;

/// Measured searches visited 15 to 1000 times as many states as ClassLosses::states_at_one_price().
constexpr double kLeastMultiple = 16;

constexpr std::string_view kAdvice =
    "in a gigabyte, about 6 classes of 10 variables would fit, or 3 of 16, and more if they share "
    "a few probabilities";

constexpr std::size_t kVisitsPerBatch = 1 << 10;

}  // namespace

FloatSearch::FloatSearch(const Model& model, double price, double most_states)
    : model_(model),
      price_(price),
      most_states_(most_states),
      class_losses_(model, price),
      bound_(model, class_losses_),
      bytes_per_state_(
          3 * (sizeof(JointState) + sizeof(Entry) + model.root().size() * sizeof(StateId)) +
          plain::bytes_per_value(model.instance())) {
  if (model.joint_states() < kFewStates) return;
  const double states = kLeastMultiple * class_losses_.states_at_one_price();
  if (states > most_states) throw SearchTooLong();
  if (states < kFewStates) return;
  require_memory(states * bytes_per_state_,
                 fmt::format("a search of {:.3g} states or more", states), kAdvice);
}

JointMoves FloatSearch::contenders(const JointState& state) {
  const double bar = model_.rounding().surely_above(least_loss(state, kInfinity).loss);
  if (const Entry& entry = entries_.at(state); entry.wins_clearly) {
    return entry.winner ? JointMoves{*entry.winner} : JointMoves{};
  }
  JointMoves moves;
  for (const BoundedMove& move : bound_.bounded_moves(state)) {
    if (loss_of(state, move, bar) <= bar) moves.push_back({move.slot, move.move});
  }
  return moves;
}

FloatSearch::Estimate FloatSearch::least_loss(const JointState& state, double cutoff) {
  if (const auto known = entries_.find(state); known != entries_.end()) {
    const Estimate& estimate = known->second.estimate;
    if (estimate.solved || estimate.loss > cutoff) return estimate;
  }
  check_limits();
  double best = loss_of_giving_up(state);
  double runner_up = kInfinity;
  std::optional<JointMove> winner;
  double winners_bound = 0;
  for (const BoundedMove& move : bound_.bounded_moves(state)) {
    double loss = loss_of(state, move, std::min(best, cutoff));
    if (loss < best) {
      std::swap(loss, best);
      winner = {move.slot, move.move};
      winners_bound = move.total;
    }
    runner_up = std::min(runner_up, loss);
  }
  const Estimate estimate{best, best <= cutoff};
  // This guards against a lower bound that is too high. The bound is nearly always within a percent
  // of the loss, so a fault in it shows here almost at once.
  MBT_ASSERT(!estimate.solved || winners_bound <= model_.rounding().surely_above(best));
  remember(state, {estimate, winner, runner_up > model_.rounding().surely_above(best)});
  return estimate;
}

double FloatSearch::loss_of(const JointState& state, const BoundedMove& move, double bar) {
  if (move.total > bar) return move.total;
  struct Outcome {
    JointState state;
    double chance;
    Estimate estimate;
  };
  const RoundedTest& test = model_.odds()[move.move.test];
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
    } else if (const auto known = entries_.find(outcome.state); known != entries_.end()) {
      outcome.estimate = known->second.estimate;
    }
  }
  for (Outcome& outcome : outcomes) {
    if (outcome.estimate.solved || total() > bar) continue;
    const double room = (bar - total()) / outcome.chance;
    outcome.estimate = least_loss(outcome.state, outcome.estimate.loss + room);
    // An outcome above its cutoff should put the move above `bar`. If rounding has kept it from
    // doing so, the outcome is solved after all, since the caller takes such a total for solved.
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

void FloatSearch::remember(const JointState& state, const Entry& entry) {
  const std::size_t capacity = entries_.capacity();
  const bool is_new = entries_.insert_or_assign(state, entry).second;
  if (entries_.size() > most_states_) throw SearchTooLong();
  if (!is_new || entries_.size() < kFewStates) return;
  // The hash table doubles in one step, which could pass the memory limit before the watchdog
  // notices.
  if (entries_.capacity() > capacity) {
    require_memory(entries_.size() * bytes_per_state_,
                   fmt::format("a search of more than {} states", entries_.size()), kAdvice);
  }
  // The number of states still to come is unknown, so progress is measured against the memory.
  if (!progress_) {
    progress_.emplace("Searching, at most until memory is full",
                      static_cast<std::uint64_t>(memory_available() / bytes_per_state_));
  }
  if (entries_.size() % kVisitsPerBatch == 0) progress_->advance(kVisitsPerBatch);
}

}  // namespace mbt::tuned
