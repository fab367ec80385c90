#include "enumerators/matroid/tree_charge.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/matroid/boundary.hpp"
#include "enumerators/matroid/layers.hpp"

namespace mbt::general {

std::vector<WeightLevel> weight_levels(std::vector<double> weights, std::size_t most, Side side) {
  weights.push_back(0);
  std::ranges::sort(weights);
  weights.erase(std::unique(weights.begin(), weights.end()), weights.end());
  const std::size_t steps = weights.size() - 1;
  const std::size_t count = std::min(most, steps);
  std::vector<WeightLevel> levels;
  for (std::size_t level = 0; level < count; ++level) {
    const std::size_t first = level * steps / count;
    const std::size_t end = (level + 1) * steps / count;
    levels.push_back(
        {weights[side == Side::Upper ? first : end - 1], weights[end] - weights[first]});
  }
  return levels;
}

std::optional<TreeCharge> TreeCharge::of(const System& system, double most_states) {
  const ElementSet order = narrow_order_of_core(system);
  const auto steps = boundary_steps(system.network()->minor(system.bridges(), order));
  if (!steps) return std::nullopt;
  TreeCharge sweep(system);
  // A bridge needs no boundary: unless it is light it adds a component, and f needs it active.
  for (const int bridge : system.bridges()) {
    sweep.layers_.push_back({bridge, {{{{0, 0}, {0, 1}, {kDisconnected, 0}}}}});
  }
  sweep.states_ = static_cast<double>(system.bridges().size());
  struct Partitions {
    Blocks fine;
    Blocks coarse;
  };
  std::vector<Partitions> states(1);
  for (std::size_t edge = 0; edge < order.size(); ++edge) {
    sweep.states_ += static_cast<double>(states.size());
    if (sweep.states_ > most_states) return std::nullopt;
    const BoundaryStep& step = (*steps)[edge];
    absl::flat_hash_map<std::pair<Blocks, Blocks>, std::int32_t> numbers(states.size());
    std::vector<Partitions> next;
    const auto transition = [&](const Blocks& fine, const Blocks& coarse) -> Transition {
      if (!step.cut_off(coarse).empty()) return {kDisconnected, 0};
      const auto [entry, is_new] =
          numbers.try_emplace({step.after(fine), step.after(coarse)}, next.size());
      if (is_new) next.push_back({entry->first.first, entry->first.second});
      return {entry->second, static_cast<std::int32_t>(step.cut_off(fine).size())};
    };
    PairLayer layer{order[edge]};
    for (Partitions& state : states) {
      check_limits();
      const Blocks fine = step.with_new_vertices(std::move(state.fine));
      const Blocks coarse = step.with_new_vertices(std::move(state.coarse));
      const Blocks joined = step.with_ends_joined(coarse);
      layer.states.push_back({transition(step.with_ends_joined(fine), joined),
                              transition(fine, joined), transition(fine, coarse)});
    }
    sweep.layers_.push_back(std::move(layer));
    states = std::move(next);
  }
  return sweep;
}

/// The part of the integral that belongs to these levels. A pivotal edge counts with the factor 1
/// as heavy and active and with the factor -1 as inactive, which leaves the inputs on which f
/// depends on it. Those have two components in the end, so the integrand is N(t) - 2.
double TreeCharge::pass(std::span<const WeightLevel> levels, const std::vector<bool>& contracted,
                        std::optional<int> pivotal) const {
  using ByLevel = std::array<double, kLevelsPerPass>;
  struct Reached {
    std::int32_t state;
    ByLevel chance{};
    /// The number of components finished so far, times that chance.
    ByLevel closed{};
  };
  std::vector<Reached> here{{0}};
  here[0].chance.fill(1);
  std::vector<Reached> next;
  std::vector<std::int32_t> place;
  for (auto layer = layers_.begin(); layer != layers_.end(); ++layer) {
    check_limits();
    const Element& edge = system_->element(layer->element);
    std::array<ByLevel, kOutcomes> factors{};
    auto& [light, heavy, inactive] = factors;
    for (std::size_t i = 0; i < levels.size(); ++i) {
      if (contracted[layer->element]) {
        light[i] = 1;
      } else if (layer->element == pivotal) {
        heavy[i] = 1;
        inactive[i] = -1;
      } else {
        (system_->charge_if_active(layer->element) <= levels[i].heaviest ? light : heavy)[i] =
            edge.p;
        inactive[i] = edge.q;
      }
    }
    next.clear();
    place.assign(layer + 1 == layers_.end() ? 1 : layer[1].states.size(), -1);
    for (int outcome = 0; outcome < kOutcomes; ++outcome) {
      const ByLevel factor = factors[outcome];
      if (factor == ByLevel{}) continue;
      for (const Reached& reached : here) {
        const auto [state, closed] = layer->states[reached.state][outcome];
        if (state == kDisconnected) continue;
        if (place[state] < 0) {
          place[state] = static_cast<std::int32_t>(next.size());
          next.push_back({state});
        }
        Reached sum = next[place[state]];
        for (std::size_t i = 0; i < kLevelsPerPass; ++i) {
          sum.chance[i] += factor[i] * reached.chance[i];
          sum.closed[i] += factor[i] * (reached.closed[i] + closed * reached.chance[i]);
        }
        next[place[state]] = sum;
      }
    }
    std::swap(here, next);
  }
  // A difference has an absolute error: each of its terms is at most the number of vertices.
  const double error = 4 * system_->network()->vertices * rounding().relative_error();
  double total = 0;
  for (const Reached& end : here) {
    for (std::size_t i = 0; i < levels.size(); ++i) {
      total += levels[i].length * (pivotal ? end.closed[i] - end.chance[i] + error : end.closed[i]);
    }
  }
  return total;
}

double TreeCharge::integral(const std::vector<bool>& contracted, std::optional<int> pivotal,
                            std::size_t most_levels, Side side) const {
  std::vector<double> weights;
  for (const PairLayer& layer : layers_) {
    if (!contracted[layer.element]) weights.push_back(system_->charge_if_active(layer.element));
  }
  const std::vector<WeightLevel> levels = weight_levels(std::move(weights), most_levels, side);
  double total = 0;
  for (std::size_t first = 0; first < levels.size(); first += kLevelsPerPass) {
    const std::size_t count = std::min(kLevelsPerPass, levels.size() - first);
    total += pass(std::span(levels).subspan(first, count), contracted, pivotal);
  }
  return total;
}

double TreeCharge::if_connected(std::size_t most_levels, Side side) const {
  return integral(std::vector<bool>(system_->size()), std::nullopt, most_levels, side);
}

double TreeCharge::if_cut_at(int edge, const std::vector<bool>& contracted,
                             std::size_t most_levels) const {
  return system_->element(edge).q * integral(contracted, edge, most_levels, Side::Upper);
}

tuned::Rounding TreeCharge::rounding() const {
  return tuned::Rounding::of_operations(kOutcomes * states_ + 32.0 * (system_->size() + 2));
}

}  // namespace mbt::general
