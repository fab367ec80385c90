#include "enumerators/partition/bounds/dominance.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <mbt/limits.hpp>
#include <numeric>
#include <utility>

#include "src/core/cost_ratio.hpp"

namespace mbt::bounds {
namespace {

void sort_by_ratio(std::vector<int>& order, const std::vector<CostPerChance>& ratios) {
  std::ranges::stable_sort(order,
                           [&](int left, int right) { return ratios[left] < ratios[right]; });
}

/// The costs of `chain` once each variable dominates the next.
std::vector<Rational> lowered_along(const std::vector<int>& chain,
                                    const std::vector<Rational>& chances,
                                    const std::vector<Rational>& costs) {
  std::vector<Rational> lowered(chain.size());
  lowered.back() = costs[chain.back()];
  for (std::size_t place = chain.size() - 1; place-- > 0;) {
    check_limits();
    const Rational& own = chances[chain[place]];
    const Rational& next = chances[chain[place + 1]];
    lowered[place] = lowered[place + 1];
    if (own != next)
      lowered[place] *= own < next ? Rational(own / next) : Rational((1 - own) / (1 - next));
    lowered[place] = std::min(lowered[place], costs[chain[place]]);
  }
  return lowered;
}

/// In the order by c/p or by c/(1-p), whichever keeps more of the costs.
void lower_into_chain(const std::vector<Rational>& chances, const std::vector<int>& members,
                      std::vector<Rational>& costs) {
  const std::vector<Rational> whole = costs;
  double most_kept = -1;
  for (const bool per_one : {true, false}) {
    std::vector<CostPerChance> ratios;
    ratios.reserve(members.size());
    for (const int i : members) {
      ratios.emplace_back(whole[i], per_one ? chances[i] : Rational(1 - chances[i]));
    }
    std::vector<int> chain(members.size());
    std::iota(chain.begin(), chain.end(), 0);
    sort_by_ratio(chain, ratios);
    for (int& place : chain) place = members[place];
    const std::vector<Rational> lowered = lowered_along(chain, chances, whole);
    double kept = 0;
    for (std::size_t place = 0; place < chain.size(); ++place) {
      if (whole[chain[place]] == 0) continue;
      kept += Rational(lowered[place] / whole[chain[place]]).get_d();
    }
    if (kept <= most_kept) continue;
    most_kept = kept;
    for (std::size_t place = 0; place < chain.size(); ++place) costs[chain[place]] = lowered[place];
  }
}

}  // namespace

Dominance::Dominance(const Instance& instance, const PartitionClass& part,
                     const std::vector<Rational>& costs)
    : variables_(part.size), ranks_(part.size) {
  std::vector<CostPerChance> per_one;
  std::vector<CostPerChance> per_zero;
  for (int i = 0; i < part.size; ++i) {
    const Rational& p = instance.variable(part.first + i).p;
    per_one.emplace_back(costs[i], p);
    per_zero.emplace_back(costs[i], 1 - p);
  }
  // Each ratio breaks the ties of the other.
  std::iota(variables_.begin(), variables_.end(), 0);
  sort_by_ratio(variables_, per_zero);
  sort_by_ratio(variables_, per_one);
  std::vector<int> places(part.size);
  std::iota(places.begin(), places.end(), 0);
  std::ranges::stable_sort(places, [&](int left, int right) {
    return per_zero[variables_[left]] < per_zero[variables_[right]];
  });
  for (int rank = 0; rank < part.size; ++rank) ranks_[places[rank]] = rank;
  for (int& variable : variables_) variable += part.first;
}

void Dominance::add_staircase(Front& front, int first, int end, int floor, int ceiling) const {
  for (int place = first; place < end && floor + 1 < ceiling; ++place) {
    if (ranks_[place] <= floor || ranks_[place] >= ceiling) continue;
    front.push_back(place);
    ceiling = ranks_[place];
  }
}

Dominance::Front Dominance::first_front() const {
  const auto size = static_cast<int>(ranks_.size());
  Front front;
  add_staircase(front, 0, size, -1, size);
  return front;
}

// Along a front the ranks fall. What only the tested variable dominated lies between its two
// neighbours: after it and before the next by place, above it and below the previous by rank.
Dominance::Front Dominance::front_after(const Front& front, std::size_t index) const {
  const auto size = static_cast<int>(ranks_.size());
  Front next(front.begin(), front.begin() + index);
  add_staircase(next, front[index] + 1, index + 1 < front.size() ? front[index + 1] : size,
                ranks_[front[index]], index > 0 ? ranks_[front[index - 1]] : size);
  next.insert(next.end(), front.begin() + index + 1, front.end());
  return next;
}

// The fronts are the sequences of places with falling ranks.
double Dominance::total_width() const {
  std::vector<double> ending_at(ranks_.size(), 1);
  std::vector<double> widths(ranks_.size(), 1);
  for (std::size_t place = 0; place < ranks_.size(); ++place) {
    check_limits();
    for (std::size_t before = 0; before < place; ++before) {
      if (ranks_[before] < ranks_[place]) continue;
      ending_at[place] += ending_at[before];
      widths[place] += widths[before] + ending_at[before];
    }
  }
  return std::accumulate(widths.begin(), widths.end(), 0.0);
}

std::vector<Rational> costs_of(const Instance& instance, const PartitionClass& part) {
  std::vector<Rational> costs;
  for (int i = part.first; i < part.end(); ++i) costs.push_back(instance.variable(i).cost);
  return costs;
}

std::vector<Rational> costs_in_chains(const Instance& instance, const PartitionClass& part,
                                      int chains, Spacing spacing) {
  constexpr double kNearlyCertain = 1e-3;
  std::vector<Rational> chances;
  std::vector<double> marks;
  for (int i = part.first; i < part.end(); ++i) {
    const double p = chances.emplace_back(instance.variable(i).p).get_d();
    marks.push_back(spacing == Spacing::Probability
                        ? p
                        : std::log((p + kNearlyCertain) / (1 - p + kNearlyCertain)));
  }
  const auto [least, most] = std::ranges::minmax(marks);
  std::map<int, std::vector<int>> members;
  for (int i = 0; i < part.size; ++i) {
    const double along = most == least ? 0 : (marks[i] - least) / (most - least);
    members[std::min(chains - 1, static_cast<int>(along * chains))].push_back(i);
  }
  std::vector<Rational> costs = costs_of(instance, part);
  for (const auto& [index, chain] : members) lower_into_chain(chances, chain, costs);
  return costs;
}

}  // namespace mbt::bounds
