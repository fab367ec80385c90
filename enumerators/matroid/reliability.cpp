#include "enumerators/matroid/reliability.hpp"

#include <algorithm>
#include <mbt/limits.hpp>
#include <ranges>
#include <utility>

#include "enumerators/matroid/solvers.hpp"

namespace mbt::general {
namespace {

Element chances_given(const System& system, const Assignment& known, int member) {
  return known[member] == Value::One ? Element{1, 0, 0, 0} : system.element(member);
}

double reliability_at(const std::vector<double>& by_state, std::int32_t state) {
  return state == Layer::kFails ? 0 : by_state[state];
}

/// For each layer and state, the chance that the rest of the core makes f equal 1.
std::vector<std::vector<double>> reliabilities(const System& system, const Layers& layers,
                                               const Assignment& known) {
  std::vector<std::vector<double>> by_layer(layers.size() + 1);
  by_layer.back() = {1};
  for (std::size_t depth = layers.size(); depth-- > 0;) {
    check_limits();
    const Element test = chances_given(system, known, layers[depth].element);
    const std::vector<double>& below = by_layer[depth + 1];
    for (const auto [on_zero, on_one] : layers[depth].states) {
      by_layer[depth].push_back(test.q * reliability_at(below, on_zero) + test.p * below[on_one]);
    }
  }
  return by_layer;
}

}  // namespace

double reliability(const System& system, const Layers& layers) {
  double chance = reliabilities(system, layers, nothing_known(system.instance()))[0][0];
  for (const int bridge : system.bridges()) chance *= system.element(bridge).p;
  return chance;
}

std::vector<double> failure_importances(const System& system, const Layers& layers,
                                        const Assignment& known) {
  constexpr double kLeastDivisor = 1e-100;
  std::vector<double> importances(system.size());
  for (const int bridge : system.bridges()) {
    const Element& each = system.element(bridge);
    importances[bridge] = each.q / std::max(each.p, kLeastDivisor);
  }
  const std::vector<std::vector<double>> by_layer = reliabilities(system, layers, known);
  std::vector<double> reach{1 / std::max(by_layer[0][0], kLeastDivisor)};
  for (std::size_t depth = 0; depth < layers.size(); ++depth) {
    const Layer& layer = layers[depth];
    const Element test = chances_given(system, known, layer.element);
    const std::vector<double>& below = by_layer[depth + 1];
    std::vector<double> next(below.size());
    for (std::size_t state = 0; state < reach.size(); ++state) {
      const auto [on_zero, on_one] = layer.states[state];
      importances[layer.element] +=
          reach[state] * test.q * (below[on_one] - reliability_at(below, on_zero));
      if (on_zero != Layer::kFails) next[on_zero] += reach[state] * test.q;
      next[on_one] += reach[state] * test.p;
    }
    reach = std::move(next);
  }
  return importances;
}

std::optional<Rational> probability_true(const Instance& instance) {
  constexpr double kMostWork = 1.5e6;
  // With more bits than this in each number, the arithmetic takes longer than building the layers,
  // so fewer states are allowed.
  constexpr double kBitsPerWork = 2e4;
  const System system(instance);
  Integer denominator = 1;
  for (const int member : system.core()) denominator *= instance.variable(member).p.get_den();
  const auto bits = static_cast<double>(mpz_sizeinbase(denominator.get_mpz_t(), 2));
  const std::optional<Layers> layers = layers_of(system, narrow_order_of_core(system),
                                                 kMostWork * std::min(1.0, kBitsPerWork / bits));
  if (!layers) return std::nullopt;

  std::vector<Integer> below{1};
  std::vector<Integer> here;
  for (const Layer& layer : std::views::reverse(*layers)) {
    const Rational& p = instance.variable(layer.element).p;
    const Integer zero_weight = p.get_den() - p.get_num();
    here.resize(layer.states.size());
    for (std::size_t state = 0; state < here.size(); ++state) {
      check_limits();
      const auto [on_zero, on_one] = layer.states[state];
      here[state] = p.get_num() * below[on_one];
      if (on_zero == Layer::kFails) continue;
      mpz_addmul(here[state].get_mpz_t(), zero_weight.get_mpz_t(), below[on_zero].get_mpz_t());
    }
    std::swap(below, here);
  }
  for (const int bridge : system.bridges()) {
    below.front() *= instance.variable(bridge).p.get_num();
    denominator *= instance.variable(bridge).p.get_den();
  }
  return fraction(below.front(), denominator);
}

}  // namespace mbt::general
