#include "verify/claims/lemma3_opt1/orders.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace mbt::paper {

Instance with_probabilities(const Instance& instance, const std::vector<int>& order,
                            const std::vector<Rational>& probabilities) {
  std::vector<Variable> variables = instance.variables();
  for (std::size_t place = 0; place < order.size(); ++place) {
    variables[order[place]].p = probabilities[place];
  }
  return Instance::general(instance.matroid(), std::move(variables));
}

Instance evenly_spaced(const Instance& instance) {
  std::vector<Rational> probabilities;
  for (int above = instance.size(); above > 0; --above) {
    probabilities.push_back(fraction(above, instance.size() + 1));
  }
  // This sorts by itself, because the library's decreasing_order() is part of what the claims
  // check.
  std::vector<int> order(instance.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int left, int right) {
    return instance.variable(left).p > instance.variable(right).p;
  });
  return with_probabilities(instance, order, probabilities);
}

}  // namespace mbt::paper
