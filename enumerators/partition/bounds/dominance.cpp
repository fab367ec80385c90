#include "enumerators/partition/bounds/dominance.hpp"

#include <algorithm>
#include <mbt/limits.hpp>
#include <numeric>

#include "src/core/cost_ratio.hpp"

namespace mbt::bounds {
namespace {

void sort_by_ratio(std::vector<int>& order, const std::vector<CostPerChance>& ratios) {
  std::ranges::stable_sort(order,
                           [&](int left, int right) { return ratios[left] < ratios[right]; });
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

// Along a front the places rise and the ranks fall. So a variable that only the tested one
// dominated has its place between those of the tested variable and the next, and its rank between
// those of the tested variable and the previous.
Dominance::Front Dominance::front_after(const Front& front, std::size_t index) const {
  const auto size = static_cast<int>(ranks_.size());
  Front next(front.begin(), front.begin() + index);
  add_staircase(next, front[index] + 1, index + 1 < front.size() ? front[index + 1] : size,
                ranks_[front[index]], index > 0 ? ranks_[front[index - 1]] : size);
  next.insert(next.end(), front.begin() + index + 1, front.end());
  return next;
}

// The fronts are the sequences of rising places with falling ranks. For each place, this counts the
// sequences that end there, and the sum of their lengths.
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

}  // namespace mbt::bounds
