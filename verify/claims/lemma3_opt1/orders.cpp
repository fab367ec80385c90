#include "verify/claims/lemma3_opt1/orders.hpp"

#include <mbt/algorithms.hpp>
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
  return with_probabilities(instance, decreasing_order(instance), probabilities);
}

}  // namespace mbt::paper
