#include <algorithm>
#include <mbt/algorithms.hpp>
#include <numeric>

#include "src/core/unfolding.hpp"

namespace mbt {
namespace {

template <typename Before>
std::vector<int> sorted_by_probability(const Instance& instance, TieOrder ties, Before before) {
  std::vector<int> order(instance.size());
  std::iota(order.begin(), order.end(), 0);
  if (ties == TieOrder::LaterFirst) std::ranges::reverse(order);
  std::stable_sort(order.begin(), order.end(), [&](int left, int right) {
    return before(instance.variable(left).p, instance.variable(right).p);
  });
  return order;
}

}  // namespace

std::vector<int> increasing_order(const Instance& instance, TieOrder ties) {
  return sorted_by_probability(instance, ties, std::less<>());
}

std::vector<int> decreasing_order(const Instance& instance, TieOrder ties) {
  return sorted_by_probability(instance, ties, std::greater<>());
}

Strategy fixed_order(const Instance& instance, const std::vector<int>& order) {
  Strategy chain;
  for (auto variable = order.rbegin(); variable != order.rend(); ++variable) {
    chain.add_test(*variable, chain.root(), chain.root());
  }
  return stop_at_certificate(instance, chain);
}

}  // namespace mbt
