#include "enumerators/partition/search/class_bound.hpp"

#include <algorithm>
#include <cmath>

#include "src/core/assertion.hpp"

namespace mbt::tuned {
namespace {

double sum_of(const Lanes& lanes) {
  return ((lanes[0] + lanes[4]) + (lanes[2] + lanes[6])) +
         ((lanes[1] + lanes[5]) + (lanes[3] + lanes[7]));
}

/// For one block of a row, the difference between each entry and the entry before it.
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
      later_(model.root().size() * losses.blocks()),
      earlier_(losses.blocks()),
      q_steps_(losses.blocks()) {
  for (std::size_t block = 0; block < losses.blocks(); ++block) {
    const Lanes widths = steps_of(losses.prices(), block);
    inverse_widths_.push_back(each_lane([&](auto i) { return widths[i] > 0 ? 1 / widths[i] : 0; }));
  }
  // The allowance rests on the losses of the classes adding up to at most n.
  double total_loss = 0;
  for (const StateId root : model.root()) total_loss += losses.of(root).back().back();
  MBT_ASSERT(total_loss <= model.rounding().surely_above(model.instance().size()));
}

std::vector<BoundedMove> ClassBound::bounded_moves(const JointState& state) {
  std::vector<BoundedMove> moves;
  moves.reserve(model_.tests().size());
  call_vectorised(this, &ClassBound::add_moves, state, moves);
  std::ranges::sort(moves, {}, &BoundedMove::total);
  return moves;
}

inline double ClassBound::satisfied(StateId state) const {
  return 1 - least(model_.class_graph().zero_chance(state), 1);
}

inline ClassBound::Terms ClassBound::terms_of(StateId state, std::size_t block) const {
  // For a single class, F_g is the rise of its loss across cell g.
  const Lanes f = steps_of(losses_.of(state), block);
  const Lanes& inverse_widths = inverse_widths_[block];
  const double a = satisfied(state);
  // In exact arithmetic F_g >= 0 and sigma <= 1. Rounding may break that, so abs() and least()
  // restore it.
  const Lanes slope = each_lane([&](auto g) { return std::abs(f[g]) * inverse_widths[g]; });
  return {each_lane([&](auto g) { return least(a + slope[g], 1); }), f};
}

inline void ClassBound::join_later_classes(const JointState& state) {
  const std::size_t blocks = losses_.blocks();
  const Terms of_no_class{in_all_lanes(1), in_all_lanes(0)};
  std::ranges::fill(earlier_, of_no_class);
  std::fill_n(&later_[(state.size() - 1) * blocks], blocks, of_no_class);
  for (std::size_t slot = state.size() - 1; slot > 0; --slot) {
    const double a = satisfied(state[slot]);
    for (std::size_t block = 0; block < blocks; ++block) {
      later_[(slot - 1) * blocks + block] =
          terms_of(state[slot], block).joined(a, later_[slot * blocks + block]);
    }
  }
}

inline double ClassBound::fix_other_classes(std::size_t slot, double a_earlier) {
  Lanes f_of_others = in_all_lanes(0);
  double q_past_block = 0;
  for (std::size_t block = losses_.blocks(); block-- > 0;) {
    const Terms others = earlier_[block].joined(a_earlier, later_[slot * losses_.blocks() + block]);
    f_of_others = each_lane([&](auto g) { return f_of_others[g] + others.f[g]; });
    const Lanes& q = others.sigma;
    const Lanes next_q{{q[1], q[2], q[3], q[4], q[5], q[6], q[7], q_past_block}};
    q_steps_[block] = each_lane([&](auto g) { return q[g] - next_q[g]; });
    q_past_block = q.front();
  }
  return sum_of(f_of_others);
}

inline double ClassBound::bound_at(StateId next, double f_of_others) const {
  const std::span<const Lanes> losses = losses_.of(next);
  Lanes sums = in_all_lanes(0);
  for (std::size_t block = 0; block < losses.size(); ++block) {
    sums = each_lane([&](auto g) { return sums[g] + q_steps_[block][g] * losses[block][g]; });
  }
  return std::max(0.0, sum_of(sums) + satisfied(next) * f_of_others - allowance_);
}

void ClassBound::add_moves(const JointState& state, std::vector<BoundedMove>& moves) {
  join_later_classes(state);
  double a_earlier = 1;
  for (std::uint32_t slot = 0; slot < state.size(); ++slot) {
    if (slot == 0 || state[slot] != state[slot - 1]) {
      const double f_of_others = fix_other_classes(slot, a_earlier);
      for (const Move& move : model_.class_graph().moves(state[slot])) {
        const RoundedTest& test = model_.odds()[move.test];
        const double on_zero = bound_at(move.on_zero, f_of_others);
        const double on_one = bound_at(move.on_one, f_of_others);
        moves.push_back(
            {{slot, move}, on_zero, on_one, test.cost + test.zero * on_zero + test.one * on_one});
      }
    }
    for (std::size_t block = 0; block < losses_.blocks(); ++block) {
      earlier_[block] = earlier_[block].joined(a_earlier, terms_of(state[slot], block));
    }
    a_earlier *= satisfied(state[slot]);
  }
}

}  // namespace mbt::tuned
