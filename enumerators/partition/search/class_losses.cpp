#include "enumerators/partition/search/class_losses.hpp"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <cmath>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/common/parallel.hpp"
#include "src/core/assertion.hpp"
#include "src/core/progress.hpp"

namespace mbt::tuned {
namespace {

constexpr StateId kClassStatesPerBatch = 1 << 12;

/// How many blocks of eight prices the grid gets. A finer grid costs time and memory for each state
/// of a class, but tightens the bound, so that the search visits fewer joint states.
std::size_t block_count(std::size_t classes, double class_states, double joint_states) {
  if (classes < 2 || joint_states < 1e4) return 1;
  if (joint_states < 1e8) return 2;
  if (joint_states < 1e12) return 4;
  return class_states < 1e5 && classes > 3 ? 16 : 8;
}

/// A price well above that at which even the least promising class is worth starting.
double price_ceiling(const Model& model) {
  constexpr double kMargin = 16;
  double ceiling = kMargin * model.price_floor();
  for (const Model::Family& family : model.families()) {
    const double chance = model.class_graph().zero_chance(family.root);
    double size = 0;
    for (const plain::EqualVariables& group : family.classes.shape()) size += group.size();
    if (chance > 0) ceiling = std::max(ceiling, kMargin * size / chance);
  }
  return std::min(ceiling, kMostPrice);
}

/// The bound holds for any increasing grid. This one is finest at low prices, where most decisions
/// fall.
std::vector<Lanes> price_grid(const Model& model, double last_price) {
  std::vector<Lanes> grid(
      block_count(model.root().size(), model.class_graph().size(), model.joint_states()),
      in_all_lanes(last_price));
  const std::size_t last = grid.size() * kLanes - 1;
  const double start = std::log(model.price_floor());
  const double span = std::max(0.0, std::log(std::min(price_ceiling(model), last_price)) - start);
  const double even_part = std::min(span, 2 + span / 8);
  double price = 0;
  for (std::size_t cell = 0; cell < last; ++cell) {
    const double along = static_cast<double>(cell) / static_cast<double>(last);
    const double exponent = start + even_part * along + (span - even_part) * along * along * along;
    price = std::clamp(std::exp(exponent), price, last_price);
    grid[cell / kLanes][cell % kLanes] = price;
  }
  return grid;
}

}  // namespace

Model model_for_search(const Instance& instance, StateCounts sizes) {
  const double moves_per_state = sizes.class_moves / std::max(sizes.class_states, 1.0);
  const std::size_t blocks = block_count(sizes.classes, sizes.class_states, sizes.joint_states);
  const double bytes = StateGraph::bytes_per_state(moves_per_state) + blocks * sizeof(Lanes);
  // The factor 1.5 leaves room for the search, so that it does not run out of memory after the
  // tables are filled.
  require_room(sizes.class_states, 1.5 * bytes);
  return {instance, std::move(sizes)};
}

ClassLosses::ClassLosses(const Model& model, double last_price)
    : model_(model),
      prices_(price_grid(model, last_price)),
      losses_(model.class_graph().size() * blocks()) {
  // Beyond this range, underflow could move a loss by more than Rounding allows for.
  MBT_ASSERT(last_price == kInfinity || (kLeastPrice <= last_price && last_price <= kMostPrice));
  std::fill_n(losses_.begin(), kFirstOpenState * blocks(), in_all_lanes(0));
  const std::vector<Model::Family>& families = model.families();
  Progress progress("Solving each class alone", model.class_graph().size());
  for_each_task(families.size(), model.class_graph().move_count(), [&](std::size_t family) {
    call_vectorised(this, &ClassLosses::solve,
                    family == 0 ? kFirstOpenState : families[family - 1].root + 1,
                    families[family].root, progress);
  });
}

void ClassLosses::solve(StateId first, StateId last, Progress& progress) {
  const StateGraph& graph = model_.class_graph();
  const std::size_t width = blocks();
  const Lanes* const prices = prices_.data();
  Lanes* const losses = losses_.data();
  for (StateId state = first; state <= last; ++state) {
    if (state % kClassStatesPerBatch == 0) {
      check_limits();
      progress.advance(kClassStatesPerBatch);
    }
    Lanes* const best = losses + state * width;
    const double zero_chance = graph.zero_chance(state);
    for (std::size_t block = 0; block < width; ++block) {
      // An infinite price times a chance of 0 is NaN. least() turns it into infinity: no giving up.
      best[block] =
          each_lane([&](auto i) { return least(prices[block][i] * zero_chance, kInfinity); });
    }
    for (const Move& move : graph.moves(state)) {
      const RoundedTest& test = model_.odds()[move.test];
      const double cost = test.cost, zero = test.zero, one = test.one;
      const Lanes* const on_zero = losses + move.on_zero * width;
      const Lanes* const on_one = losses + move.on_one * width;
      for (std::size_t block = 0; block < width; ++block) {
        best[block] = each_lane([&](auto i) {
          return least(cost + zero * on_zero[block][i] + one * on_one[block][i], best[block][i]);
        });
      }
    }
  }
}

/// The number of states in which one class ends, by giving up or by being satisfied, if it is
/// played best at one price of the grid.
double ClassLosses::places_to_give_up(StateId root, std::size_t block, std::size_t lane) const {
  const StateGraph& graph = model_.class_graph();
  const auto loss_of = [&](const Move& move) {
    const RoundedTest& test = model_.odds()[move.test];
    return test.cost + test.zero * of(move.on_zero)[block][lane] +
           test.one * of(move.on_one)[block][lane];
  };
  double places = 0;
  absl::flat_hash_set<StateId> seen{kZeroState};
  for (std::vector<StateId> pending{root}; !pending.empty();) {
    const StateId state = pending.back();
    pending.pop_back();
    if (!seen.insert(state).second) continue;
    const auto best = std::ranges::min_element(graph.moves(state), {}, loss_of);
    if (state == kOneState || loss_of(*best) >= prices_[block][lane] * graph.zero_chance(state)) {
      ++places;
      continue;
    }
    if (model_.odds()[best->test].zero > 0) pending.push_back(best->on_zero);
    if (model_.odds()[best->test].one > 0) pending.push_back(best->on_one);
  }
  return places;
}

double ClassLosses::states_at_one_price() const {
  double most = 1;
  for (std::size_t block = 0; block < blocks(); ++block) {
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
