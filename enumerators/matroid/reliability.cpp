#include "enumerators/matroid/reliability.hpp"

#include <algorithm>
#include <limits>
#include <mbt/limits.hpp>
#include <ranges>

#include "enumerators/common/rounding.hpp"
#include "enumerators/matroid/solvers.hpp"

namespace mbt::general {
namespace {

/// P(f = 1) if the elements that weigh `limit` or more are sure to be active.
double success_of_light(const System& system, const Layers& layers,
                        const std::vector<double>& weights, double limit) {
  const auto chances_of = [&](int member) {
    return weights[member] >= limit ? Element{1, 0, 0, 0} : system.element(member);
  };
  std::vector<double> below{1};
  for (const int bridge : system.bridges()) below[0] *= chances_of(bridge).p;
  std::vector<double> here;
  for (const Layer& layer : std::views::reverse(layers)) {
    check_limits();
    const Element test = chances_of(layer.element);
    here.clear();
    for (const auto [on_zero, on_one] : layer.states) {
      here.push_back((on_zero == Layer::kFails ? 0 : test.q * below[on_zero]) +
                     test.p * below[on_one]);
    }
    std::swap(below, here);
  }
  return below.front();
}

/// For each element, at most the weight of any cut through it. A cut never meets a circuit in just
/// one element.
std::vector<double> weights_of_cuts(const Skeleton& whole, const std::vector<double>& weights) {
  std::vector<double> through = weights;
  for (const Skeleton::Chord& chord : whole.chords) {
    ElementSet circuit = chord.circuit;
    circuit.push_back(chord.element);
    std::ranges::partial_sort(circuit, circuit.begin() + 2, {},
                              [&](int member) { return weights[member]; });
    for (const int member : circuit) {
      const int partner = circuit[member == circuit[0] ? 1 : 0];
      through[member] = std::max(through[member], weights[member] + weights[partner]);
    }
  }
  return through;
}

/// At most the expected weight of the lightest cut that has failed, counting 0 if none has.
double lightest_failed_cut(const System& system, const Layers& layers, const Skeleton& whole,
                           const std::vector<double>& weights, double success) {
  constexpr std::size_t kMostSteps = 48;
  const std::vector<double> through = weights_of_cuts(whole, weights);
  std::vector<double> steps = through;
  std::ranges::sort(steps);
  // Both chances are within this of the truth, so their difference is within twice that.
  const double error = tuned::Rounding(system.size()).relative_error();
  double expected = 0;
  double reached = 0;
  // The lightest steps matter most, so they lie closest.
  for (std::size_t i = 0; i < steps.size();
       i += 1 + std::min(i / 8, steps.size() / kMostSteps * 4)) {
    const double heavier = success_of_light(system, layers, through, steps[i]) - success;
    if (heavier <= 3 * error) break;
    expected += (steps[i] - reached) * (heavier - 3 * error);
    reached = steps[i];
  }
  return expected;
}

/// At least the sum of c p P(f depends on the element), over all elements.
double pivotal_cost(const System& system, const Layers& layers) {
  struct Figures {
    double success;
    double cost;
  };
  double all_costs = 0;
  const auto before = [](const Element& test, Figures zero, Figures one) {
    return Figures{test.q * zero.success + test.p * one.success,
                   test.cost * test.p * std::max(0.0, one.success - zero.success) +
                       (test.q * zero.cost + test.p * one.cost)};
  };
  std::vector<Figures> below{{1, 0}};
  for (const int bridge : system.bridges()) {
    below[0] = before(system.element(bridge), {}, below[0]);
    all_costs += system.element(bridge).cost;
  }
  std::vector<Figures> here;
  for (const Layer& layer : std::views::reverse(layers)) {
    const Element& test = system.element(layer.element);
    all_costs += test.cost;
    here.clear();
    for (const auto [on_zero, on_one] : layer.states) {
      here.push_back(
          before(test, on_zero == Layer::kFails ? Figures{} : below[on_zero], below[on_one]));
    }
    std::swap(below, here);
  }
  // Each difference is within twice the relative error, and the sum within once more.
  return below.front().cost + 4 * tuned::Rounding(system.size()).relative_error() * all_costs;
}

}  // namespace

CertificateBounds certificate_bounds(const System& system, double most_work) {
  const std::optional<Layers> layers = narrow_layers_of(system, most_work);
  if (!layers) return {};
  const Skeleton whole = system.skeleton(nothing_known(system.instance()));
  std::vector<double> costs;
  std::vector<double> costs_per_failure;
  for (int member = 0; member < system.size(); ++member) {
    // A weight may be taken too low, which keeps it finite and clear of underflow.
    constexpr double kLeastChance = 1e-100;
    const Element& each = system.element(member);
    costs.push_back(each.cost);
    costs_per_failure.push_back(each.cost / std::max(each.q, kLeastChance));
  }
  const double success = success_of_light(system, *layers, costs, tuned::kInfinity);
  double basis = 0;
  for (const int member : whole.basis) basis += costs[member];
  const double cut = lightest_failed_cut(system, *layers, whole, costs, success);
  const double failures = lightest_failed_cut(system, *layers, whole, costs_per_failure, success);
  const double surely = 1 - 2 * tuned::Rounding(system.size()).relative_error();
  return {success * basis, std::max(cut, failures * surely - pivotal_cost(system, *layers)),
          failures};
}

std::optional<Rational> probability_true(const Instance& instance) {
  constexpr double kMostWork = 1.5e6;
  /// States times the bits of their numbers, beyond which those take longer than the layers do.
  constexpr double kBitsPerWork = 2e4;
  const System system(instance);
  Integer denominator = 1;
  for (const int member : system.core()) denominator *= instance.variable(member).p.get_den();
  const auto bits = static_cast<double>(mpz_sizeinbase(denominator.get_mpz_t(), 2));
  const std::optional<Layers> layers =
      narrow_layers_of(system, kMostWork * std::min(1.0, kBitsPerWork / bits));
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
