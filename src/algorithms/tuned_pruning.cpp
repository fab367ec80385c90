// Fast pruning, with the same results as the paper's listing in pruning.cpp.
//
// The listing prunes nodes in increasing order of density, the utility per cost from a node on. So
// the strategy that it holds after all densities up to t can be found directly, in one pass from
// the leaves up: give up wherever utility - t * cost is not positive. We call t a price. For a
// single budget, a few such passes find the right price, and the other corners of the curve are
// never computed. For the whole curve we follow the listing, but update only the ancestors of each
// pruned node.
#include "src/algorithms/tuned_pruning.hpp"

#include <algorithm>
#include <numeric>
#include <ranges>

#include "src/core/progress.hpp"

namespace mbt {
namespace {

/// Gives up wherever `stops` says so, in one pass from the leaves up, and returns the total cost
/// and utility. When `stops` is asked about a situation, its figures reflect the pruning below it.
template <typename Predicate>
Corner prune_where(ScaledDag& scaled, Predicate stops) {
  const Prunable& dag = scaled.dag();
  for (int i = dag.size() - 1; i >= 0; --i) {
    check_limits();
    if (dag.is_leaf(i)) continue;
    scaled.act(i);
    if (dag.may_stop(i) && stops(i)) scaled.stop(i);
  }
  return scaled.total();
}

/// The cheapest pruning that maximises utility - price * cost: a corner of the curve.
Corner best_at(ScaledDag& scaled, const Rational& price) {
  const Density bar(price.get_num(), price.get_den());
  return prune_where(scaled, [&](int i) { return scaled.density(i) <= bar; });
}

Corner sum_of(const std::vector<Corner>& corners) {
  Corner sum{0, 0};
  for (const Corner& corner : corners) {
    sum.cost += corner.cost;
    sum.probability += corner.probability;
  }
  return sum;
}

/// A strategy that the listing prunes node by node. It keeps a list, parents first, of the
/// situations that can still be reached and have not been pruned.
class ShrinkingStrategy {
 public:
  explicit ShrinkingStrategy(const Prunable& dag)
      : scaled_(dag), flags_(dag.size()), densities_(dag.size()) {
    for (int i = 0; i < dag.size(); ++i) {
      if (dag.is_leaf(i)) continue;
      const Rational& p = dag.probability_of_one(i);
      acting_.push_back({i, p == 1 ? dag[i].on_one : dag[i].on_zero,
                         p == 0 ? dag[i].on_zero : dag[i].on_one, dag.may_stop(i)});
    }
    for (const Step& step : std::views::reverse(acting_)) update(step);
  }

  Corner total() const { return scaled_.total(); }
  std::size_t size() const { return acting_.size(); }

  /// Precondition: total().cost > 0.
  void prune_least_dense() {
    const std::size_t least = drop_unreachable_and_find_least();
    const int pruned = acting_[least].situation;
    scaled_.stop(pruned);
    flags_[pruned].changed = true;
    for (std::size_t place = least; place-- > 0;) {
      const Step& step = acting_[place];
      if (!flags_[step.left].changed && !flags_[step.right].changed) continue;
      update(step);
      flags_[step.situation].changed = true;
    }
    flags_[pruned].changed = false;
    acting_.erase(acting_.begin() + static_cast<std::ptrdiff_t>(least));
  }

 private:
  /// A situation and its two children. If one outcome is impossible, both name the other child.
  struct Step {
    int situation;
    int left;
    int right;
    bool may_stop;
  };
  struct Flags {
    bool reached = false;
    bool changed = false;
  };

  void update(const Step& step) {
    scaled_.act(step.situation);
    densities_[step.situation].reset();
    if (!step.may_stop || scaled_.is_free(step.situation)) return;
    densities_[step.situation] = scaled_.density(step.situation);
  }

  std::size_t drop_unreachable_and_find_least() {
    std::size_t kept = 0;
    std::size_t least = 0;
    const Density* least_density = nullptr;
    flags_[0].reached = true;
    for (const Step& step : acting_) {
      if (!std::exchange(flags_[step.situation], {}).reached) continue;
      flags_[step.left].reached = flags_[step.right].reached = true;
      const std::optional<Density>& density = densities_[step.situation];
      if (density && (least_density == nullptr || *density < *least_density)) {
        least = kept;
        least_density = &*density;
      }
      acting_[kept++] = step;
    }
    acting_.resize(kept);
    return least;
  }

  ScaledDag scaled_;
  std::vector<Step> acting_;
  std::vector<Flags> flags_;
  std::vector<std::optional<Density>> densities_;
};

}  // namespace

Curve tuned_pruning_function(const Prunable& dag) {
  ShrinkingStrategy strategy(dag);
  Progress progress("pruning", strategy.size());
  std::vector<Corner> breakpoints{strategy.total()};
  while (breakpoints.back().cost > 0) {
    check_limits();
    const std::size_t before = strategy.size();
    strategy.prune_least_dense();
    progress.advance(before - strategy.size());
    breakpoints.push_back(strategy.total());
  }
  if (dag.has_utility(0)) return Curve::upper_hull({{0, 1}});
  std::ranges::reverse(breakpoints);
  return Curve::upper_hull(std::move(breakpoints));
}

bool starts_at_least(ScaledDag& strategy, const Rational& price) {
  if (price == 0) return true;
  const Density bar(price.get_num(), price.get_den());
  return prune_where(strategy, [&](int i) { return strategy.density(i) < bar; }).cost > 0;
}

// We keep one corner within the budget and one above it. The best pruning at the price of the slope
// between them is a corner in between, if there is any, and replaces one of the two.
BudgetBracket bracket(const std::vector<ScaledDag*>& strategies, const Rational& budget) {
  BudgetBracket ends{0, std::vector<Corner>(strategies.size()), {}};
  for (ScaledDag* strategy : strategies) ends.above.push_back(best_at(*strategy, 0));
  Corner below{0, 0};
  Corner above = sum_of(ends.above);
  if (above.cost <= budget) return {0, ends.above, ends.above};
  while (true) {
    ends.price = (above.probability - below.probability) / (above.cost - below.cost);
    std::vector<Corner> corners = ends.below;
    for (std::size_t j = 0; j < strategies.size(); ++j) {
      if (ends.below[j] != ends.above[j]) corners[j] = best_at(*strategies[j], ends.price);
    }
    const Corner middle = sum_of(corners);
    if (middle == below) return ends;
    (middle.cost <= budget ? below : above) = middle;
    (middle.cost <= budget ? ends.below : ends.above) = std::move(corners);
  }
}

Stops tuned_stops(const Prunable& dag, const Rational& budget) {
  ScaledDag scaled(dag);
  if (prune_where(scaled, [](int /*situation*/) { return false; }).cost <= budget) return {};
  const Rational price = bracket({&scaled}, budget).price;

  // Pruning a situation whose density equals the price moves no other density across the price. So
  // the listing prunes these situations in tie order, and bisection finds how many the budget
  // needs.
  const Density bar(price.get_num(), price.get_den());
  std::vector<bool> too_sparse(dag.size());
  std::vector<int> tied;
  Rational cost_before = prune_where(scaled, [&](int i) -> bool {
                           const std::strong_ordering order = scaled.density(i) <=> bar;
                           if (std::is_eq(order)) tied.push_back(i);
                           return too_sparse[i] = std::is_lt(order);
                         }).cost;
  std::ranges::sort(tied, [&](int left, int right) { return dag.pruned_before(left, right); });
  const auto stopped_with = [&](std::size_t count) {
    std::vector<bool> stopped = too_sparse;
    for (std::size_t place = 0; place < count; ++place) stopped[tied[place]] = true;
    return stopped;
  };
  const auto cost_with = [&](std::size_t count) -> Rational {
    const std::vector<bool> stopped = stopped_with(count);
    return prune_where(scaled, [&](int i) { return stopped[i]; }).cost;
  };
  std::size_t too_few = 0;
  std::size_t enough = tied.size();
  while (enough - too_few > 1) {
    const std::size_t middle = std::midpoint(too_few, enough);
    const Rational cost = cost_with(middle);
    (cost <= budget ? enough : too_few) = middle;
    if (cost > budget) cost_before = cost;
  }

  Stops stops{{tied[too_few], (cost_before - budget) / (cost_before - cost_with(enough))}};
  const std::vector<bool> stopped = stopped_with(too_few);
  const std::vector<bool> reached = dag.reached([&](int i) { return stopped[i]; });
  for (int i = 0; i < dag.size(); ++i) {
    if (stopped[i] && reached[i]) stops[i] = 1;
  }
  return stops;
}

}  // namespace mbt
