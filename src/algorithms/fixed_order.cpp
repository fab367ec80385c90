// Orders of the variables by probability, and the strategy that tests in a given order.
#include <algorithm>
#include <map>
#include <mbt/algorithms.hpp>
#include <ranges>

#include "src/core/unfolding.hpp"

namespace mbt {
namespace {

/// Sorts only the distinct probabilities, since comparing fractions is slow and large instances
/// repeat a few.
template <typename Before>
std::vector<int> sorted_by_probability(const Instance& instance, TieOrder ties) {
  std::map<std::reference_wrapper<const Rational>, std::vector<int>, Before> with_probability;
  for (int i = 0; i < instance.size(); ++i) with_probability[instance.variable(i).p].push_back(i);
  std::vector<int> order;
  order.reserve(instance.size());
  for (auto& [p, variables] : with_probability) {
    if (ties == TieOrder::LaterFirst) std::ranges::reverse(variables);
    order.insert(order.end(), variables.begin(), variables.end());
  }
  return order;
}

}  // namespace

std::vector<int> increasing_order(const Instance& instance, TieOrder ties) {
  return sorted_by_probability<std::less<Rational>>(instance, ties);
}

std::vector<int> decreasing_order(const Instance& instance, TieOrder ties) {
  return sorted_by_probability<std::greater<Rational>>(instance, ties);
}

Strategy fixed_order(const Instance& instance, const std::vector<int>& order) {
  Strategy chain;
  for (const int variable : std::views::reverse(order)) {
    chain.add_test(variable, chain.root(), chain.root());
  }
  return stop_at_certificate(instance, chain);
}

}  // namespace mbt
