#include "enumerators/tuned/class_bound.hpp"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <cmath>
#include <mbt/limits.hpp>
#include <numeric>

#include "enumerators/tuned/parallel.hpp"
#include "src/core/progress.hpp"

namespace mbt::tuned {
namespace {

constexpr StateId kBatch = 1 << 12;

/// A finer grid costs time and memory for each class state, and spares joint states.
std::size_t block_count(std::size_t classes, double class_states, double joint_states) {
  if (classes < 2 || joint_states < 1e4) return 1;
  if (joint_states < 1e8) return 2;
  if (joint_states < 1e12) return 4;
  return class_states < 1e5 ? 16 : 8;
}

/// Well past the price at which even the least promising class is worth starting.
double price_ceiling(const Model& model) {
  constexpr double kMargin = 16;
  double ceiling = kMargin * model.price_floor();
  for (const Model::Family& family : model.families()) {
    const double chance = model.class_graph().zero_chance(family.root);
    double size = 0;
    for (const plain::Group& group : family.classes.shape()) size += group.size();
    if (chance > 0) ceiling = std::max(ceiling, kMargin * size / chance);
  }
  return std::min(ceiling, kMostPrice);
}

double sum_of(const Lanes& lanes) {
  return ((lanes[0] + lanes[4]) + (lanes[2] + lanes[6])) +
         ((lanes[1] + lanes[5]) + (lanes[3] + lanes[7]));
}

}  // namespace

double ClassBound::bytes_per_class_state(const Census& census) {
  return sizeof(Lanes) * block_count(census.classes, census.class_states, census.joint_states);
}

ClassBound::ClassBound(const Model& model, double price)
    : model_(model),
      blocks_(block_count(model.root().size(), model.class_graph().size(), model.joint_states())),
      weights_(blocks_.size()) {
  const std::size_t classes = model.root().size();
  allowance_ = 8 * static_cast<double>(blocks_.size() * kLanes + classes) *
               model.rounding().relative_error() * model.instance().size();
  for (auto* scratch : {&own_, &before_, &after_}) scratch->resize(classes * blocks_.size());
  choose_prices(price);
  Progress progress("Solving each class alone", blocks_.size());
  for_each_task(blocks_.size(), model.class_graph().move_count(), [&](std::size_t block) {
    solve_classes(blocks_[block]);
    progress.advance();
  });
}

/// Any grid gives a valid bound. This one is finest at low prices, where most decisions fall.
void ClassBound::choose_prices(double price) {
  const std::size_t last = blocks_.size() * kLanes - 1;
  const double start = std::log(model_.price_floor());
  const double span = std::log(price_ceiling(model_)) - start;
  const double even_part = std::min(span / 2, 4.0);
  double below = 0;
  for (std::size_t cell = 0; cell <= last; ++cell) {
    const double along = static_cast<double>(cell) / static_cast<double>(last - 1);
    const double on_grid =
        std::exp(start + even_part * along + (span - even_part) * along * along * along);
    const double above = cell == last ? price : std::clamp(on_grid, below, price);
    Block& block = blocks_[cell / kLanes];
    block.prices[cell % kLanes] = above;
    block.inverse_widths[cell % kLanes] = above > below ? 1 / (above - below) : 0;
    below = above;
  }
}

void ClassBound::solve_classes(Block& block) const {
  const StateGraph& graph = model_.class_graph();
  const std::vector<Odds>& odds = model_.odds();
  block.losses = std::make_unique_for_overwrite<Lanes[]>(graph.size());
  Lanes* const losses = block.losses.get();
  losses[kZeroState] = losses[kOneState] = in_all_lanes(0);
  // Infinity times a chance of 0 is not a number, so an infinite price is added instead.
  const Lanes prices = block.prices;
  const Lanes factor = each_lane([&](auto i) { return prices[i] < kInfinity ? prices[i] : 0; });
  const Lanes ban = each_lane([&](auto i) { return prices[i] < kInfinity ? 0 : kInfinity; });
  for (StateId state = kFirstOpenState; state < graph.size(); ++state) {
    if (state % kBatch == 0) check_limits();
    const double zero_chance = graph.zero_chance(state);
    Lanes best = each_lane([&](auto i) { return factor[i] * zero_chance + ban[i]; });
    for (const Move& move : graph.moves(state)) {
      const Odds test = odds[move.test];
      const Lanes& on_zero = losses[move.on_zero];
      const Lanes& on_one = losses[move.on_one];
      best = each_lane([&](auto i) {
        const double loss = test.cost + test.zero * on_zero[i] + test.one * on_one[i];
        return loss < best[i] ? loss : best[i];
      });
    }
    losses[state] = best;
  }
}

void ClassBound::share_out(const JointState& state) {
  const std::size_t blocks = blocks_.size();
  for (std::size_t slot = 0; slot < state.size(); ++slot) {
    const double one_chance = std::max(0.0, 1 - model_.class_graph().zero_chance(state[slot]));
    double last_loss = 0;
    for (std::size_t block = 0; block < blocks; ++block) {
      const Lanes& losses = blocks_[block].losses[state[slot]];
      const Lanes& inverse_widths = blocks_[block].inverse_widths;
      const Lanes below{
          {last_loss, losses[0], losses[1], losses[2], losses[3], losses[4], losses[5], losses[6]}};
      const Lanes rise = each_lane([&](auto i) { return losses[i] - below[i]; });
      const Lanes survival = each_lane([&](auto i) {
        return std::min(std::max(one_chance + rise[i] * inverse_widths[i], 0.0), 1.0);
      });
      own_[slot * blocks + block] = {one_chance, survival, rise};
      last_loss = losses.back();
    }
  }
  const auto together = [](const Share& a, const Share& b) {
    return Share{
        a.one_chance * b.one_chance,
        each_lane([&](auto i) { return a.survival[i] * b.survival[i]; }),
        each_lane([&](auto i) { return a.rise[i] * b.survival[i] + a.one_chance * b.rise[i]; })};
  };
  const Share nothing{1, in_all_lanes(1), in_all_lanes(0)};
  const std::size_t end = state.size() * blocks;
  for (std::size_t at = 0; at < end; ++at) {
    before_[at] = at < blocks ? nothing : together(before_[at - blocks], own_[at - blocks]);
    const std::size_t back = end - 1 - at;
    after_[back] = at < blocks ? nothing : together(own_[back + blocks], after_[back + blocks]);
  }
}

/// With the other classes fixed, the bound is linear in the losses of this one.
void ClassBound::add_moves(const JointState& state, std::size_t slot,
                           std::vector<BoundedMove>& moves) {
  double of_others = 0;
  double next_survival = 0;
  for (std::size_t block = blocks_.size(); block-- > 0;) {
    const Share& before = before_[slot * blocks_.size() + block];
    const Share& after = after_[slot * blocks_.size() + block];
    of_others += sum_of(each_lane([&](auto i) {
      return before.rise[i] * after.survival[i] + before.one_chance * after.rise[i];
    }));
    const Lanes survival =
        each_lane([&](auto i) { return before.survival[i] * after.survival[i]; });
    const Lanes next{{survival[1], survival[2], survival[3], survival[4], survival[5], survival[6],
                      survival[7], next_survival}};
    weights_[block] = each_lane([&](auto i) { return survival[i] - next[i]; });
    next_survival = survival.front();
  }

  const StateGraph& graph = model_.class_graph();
  const auto bound_at = [&](StateId next) {
    Lanes sums = in_all_lanes(0);
    for (std::size_t block = 0; block < blocks_.size(); ++block) {
      const Lanes& losses = blocks_[block].losses[next];
      const Lanes& weights = weights_[block];
      sums = each_lane([&](auto i) { return sums[i] + weights[i] * losses[i]; });
    }
    return std::max(0.0, sum_of(sums) + (1 - graph.zero_chance(next)) * of_others - allowance_);
  };
  for (const Move& move : graph.moves(state[slot])) {
    const Odds& test = model_.odds()[move.test];
    const double on_zero = bound_at(move.on_zero);
    const double on_one = bound_at(move.on_one);
    moves.push_back(
        {slot, move, on_zero, on_one, test.cost + test.zero * on_zero + test.one * on_one});
  }
}

std::vector<BoundedMove> ClassBound::bounded_moves(const JointState& state) {
  share_out(state);
  std::vector<BoundedMove> moves;
  moves.reserve(model_.tests().size());
  for (std::size_t slot = 0; slot < state.size(); ++slot) {
    if (slot == 0 || state[slot] != state[slot - 1]) add_moves(state, slot, moves);
  }
  std::ranges::sort(moves, {}, &BoundedMove::total);
  return moves;
}

/// Being satisfied counts as one such place.
double ClassBound::places_to_give_up(StateId root, const Block& block, std::size_t lane) const {
  const StateGraph& graph = model_.class_graph();
  const auto loss_of = [&](const Move& move) {
    const Odds& test = model_.odds()[move.test];
    return test.cost + test.zero * block.losses[move.on_zero][lane] +
           test.one * block.losses[move.on_one][lane];
  };
  double places = 0;
  absl::flat_hash_set<StateId> seen{kZeroState};
  for (std::vector<StateId> pending{root}; !pending.empty();) {
    const StateId state = pending.back();
    pending.pop_back();
    if (!seen.insert(state).second) continue;
    const auto best = std::ranges::min_element(graph.moves(state), {}, loss_of);
    if (state == kOneState || loss_of(*best) >= block.prices[lane] * graph.zero_chance(state)) {
      ++places;
      continue;
    }
    if (model_.odds()[best->test].zero > 0) pending.push_back(best->on_zero);
    if (model_.odds()[best->test].one > 0) pending.push_back(best->on_one);
  }
  return places;
}

double ClassBound::states_at_one_price() const {
  double most = 1;
  for (const Block& block : blocks_) {
    check_limits();
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      double states = 1;
      for (const Model::Family& family : model_.families()) {
        const double places = places_to_give_up(family.root, block, lane);
        for (std::size_t copy = 0; copy < family.classes.members.size(); ++copy) {
          states = std::min(states * (places + copy) / (copy + 1), 1e100);
        }
      }
      most = std::max(most, states);
    }
  }
  return most;
}

}  // namespace mbt::tuned
