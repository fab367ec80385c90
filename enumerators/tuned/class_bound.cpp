#include "enumerators/tuned/class_bound.hpp"

#include <algorithm>
#include <cmath>

namespace mbt::tuned {
namespace {

double sum_of(const Lanes& lanes) {
  return ((lanes[0] + lanes[4]) + (lanes[2] + lanes[6])) +
         ((lanes[1] + lanes[5]) + (lanes[3] + lanes[7]));
}

/// Each entry of a row, less the one before it.
Lanes steps_of(std::span<const Lanes> row, std::size_t block) {
  const Lanes& at = row[block];
  const double last = block == 0 ? 0 : row[block - 1].back();
  const Lanes below{{last, at[0], at[1], at[2], at[3], at[4], at[5], at[6]}};
  return each_lane([&](auto i) { return at[i] - below[i]; });
}

}  // namespace

ClassBound::ClassBound(const Model& model, const ClassLosses& losses)
    : model_(model),
      losses_(losses),
      allowance_(8 * static_cast<double>(losses.blocks() * kLanes + model.root().size()) *
                 model.rounding().relative_error() * model.instance().size()),
      after_(model.root().size() * losses.blocks()),
      before_(losses.blocks()),
      weights_(losses.blocks()) {
  for (std::size_t block = 0; block < losses.blocks(); ++block) {
    const Lanes widths = steps_of(losses.prices(), block);
    inverse_widths_.push_back(each_lane([&](auto i) { return widths[i] > 0 ? 1 / widths[i] : 0; }));
  }
}

std::vector<BoundedMove> ClassBound::bounded_moves(const JointState& state) {
  std::vector<BoundedMove> moves;
  moves.reserve(model_.tests().size());
  call_vectorised(this, &ClassBound::add_moves, state, moves);
  std::ranges::sort(moves, {}, &BoundedMove::total);
  return moves;
}

inline double ClassBound::one_chance(StateId state) const {
  return 1 - least(model_.class_graph().zero_chance(state), 1);
}

inline ClassBound::Share ClassBound::share_of(StateId state, std::size_t block) const {
  const Lanes rise = steps_of(losses_.of(state), block);
  const Lanes& inverse_widths = inverse_widths_[block];
  const double satisfied = one_chance(state);
  // Only rounding can take the rise below 0, or the survival above 1.
  const Lanes slope = each_lane([&](auto i) { return std::abs(rise[i]) * inverse_widths[i]; });
  return {each_lane([&](auto i) { return least(satisfied + slope[i], 1); }), rise};
}

inline void ClassBound::share_out(const JointState& state) {
  const std::size_t blocks = losses_.blocks();
  const Share of_no_class{in_all_lanes(1), in_all_lanes(0)};
  std::ranges::fill(before_, of_no_class);
  std::fill_n(&after_[(state.size() - 1) * blocks], blocks, of_no_class);
  for (std::size_t slot = state.size() - 1; slot > 0; --slot) {
    const double satisfied = one_chance(state[slot]);
    for (std::size_t block = 0; block < blocks; ++block) {
      after_[(slot - 1) * blocks + block] =
          share_of(state[slot], block).with(satisfied, after_[slot * blocks + block]);
    }
  }
}

/// Sets the weights, and returns the bound for the other classes by themselves.
inline double ClassBound::weigh(std::size_t slot, double satisfied_before) {
  Lanes rises = in_all_lanes(0);
  double next_survival = 0;
  for (std::size_t block = losses_.blocks(); block-- > 0;) {
    const Share others =
        before_[block].with(satisfied_before, after_[slot * losses_.blocks() + block]);
    rises = each_lane([&](auto i) { return rises[i] + others.rise[i]; });
    const Lanes& at = others.survival;
    const Lanes next{{at[1], at[2], at[3], at[4], at[5], at[6], at[7], next_survival}};
    weights_[block] = each_lane([&](auto i) { return at[i] - next[i]; });
    next_survival = at.front();
  }
  return sum_of(rises);
}

inline double ClassBound::bound_at(StateId next, double of_others) const {
  const std::span<const Lanes> losses = losses_.of(next);
  Lanes sums = in_all_lanes(0);
  for (std::size_t block = 0; block < losses.size(); ++block) {
    sums = each_lane([&](auto i) { return sums[i] + weights_[block][i] * losses[block][i]; });
  }
  return std::max(0.0, sum_of(sums) + one_chance(next) * of_others - allowance_);
}

void ClassBound::add_moves(const JointState& state, std::vector<BoundedMove>& moves) {
  share_out(state);
  double satisfied_before = 1;
  for (std::uint32_t slot = 0; slot < state.size(); ++slot) {
    if (slot == 0 || state[slot] != state[slot - 1]) {
      const double of_others = weigh(slot, satisfied_before);
      for (const Move& move : model_.class_graph().moves(state[slot])) {
        const Odds& test = model_.odds()[move.test];
        const double on_zero = bound_at(move.on_zero, of_others);
        const double on_one = bound_at(move.on_one, of_others);
        moves.push_back(
            {{slot, move}, on_zero, on_one, test.cost + test.zero * on_zero + test.one * on_one});
      }
    }
    for (std::size_t block = 0; block < losses_.blocks(); ++block) {
      before_[block] = before_[block].with(satisfied_before, share_of(state[slot], block));
    }
    satisfied_before *= one_chance(state[slot]);
  }
}

}  // namespace mbt::tuned
