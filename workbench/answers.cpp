#include "workbench/answers.hpp"

#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>
#include <utility>

#include "src/algorithms/attempt_method.hpp"
#include "workbench/skipping_order.hpp"

namespace mbt::workbench {
namespace {

/// The figures of a strategy that costs `cost` and always ends with a certificate.
ExactFigures figures_of_evaluation(const Instance& instance, Rational cost) {
  const std::optional<Rational> if_cheap = chance_of_working(instance, nothing_known(instance));
  const Rational is_true = if_cheap ? *if_cheap : probability_true(instance);
  return {std::move(cost), 1 - is_true, is_true};
}

/// Sets `is_found` once the search for the strategy is over, and only measuring it is left.
void measure_exactly(const Instance& instance, const Choice& choice, Figures& figures,
                     bool& is_found) {
  const bool is_whole = !choice.budget;
  if (is_whole && choice.is(Named::NearOptimal)) {
    const bounds::Answer answer = near_optimal(instance, choice);
    is_found = true;
    figures.measured = figures_of_evaluation(instance, answer.exact_cost());
  } else if (const auto order =
                 is_whole && choice.skips_settled ? order_of(instance, choice) : std::nullopt) {
    is_found = true;
    figures.measured = skipping_figures(instance, *order);
  } else if (is_whole && choice.is(Named::NonAdaptive)) {
    // On a general matroid, building the graph of the order takes longer than finding the order.
    figures.measured = figures_of_evaluation(instance, best_fixed_order(instance).cost);
  } else if (is_whole && (choice.is(Named::Alg) || choice.is(Named::AlgEager))) {
    const AlgAnalysis analysis = analyse_alg(
        instance, {choice.is(Named::Alg) ? AlgStop::AfterPhase : AlgStop::AtCertificate});
    for (const AlgPhase& phase : analysis.phases) {
      figures.unfinished_after_phase.push_back(phase.unfinished);
    }
    figures.measured = figures_of_evaluation(instance, analysis.expected_cost);
  } else {
    const Strategy graph = graph_of(instance, choice);
    is_found = true;
    const Evaluation found = evaluate(instance, graph);
    figures.measured = ExactFigures{found.cost, found.zero_certificate, found.one_certificate};
  }
}

}  // namespace

Solution solve(const Instance& whole, const Assignment& known, const Remainder& rest,
               const BoundsSettings& settings) {
  Solution solution;
  // The probabilities come after the first bounds but before the search, which may never end.
  bool has_tried = false;
  const auto find_probabilities = [&] {
    if (std::exchange(has_tried, true)) return;
    try {
      solution.class_failure_chances = chances_of_failing(whole, known);
      solution.probability_true = chance_of_working(whole, known);
    } catch (const LimitError&) {
      // They are reported as out of reach, and the bounds still have something to say at a limit.
      solution.probability_true.reset();
    }
  };
  solution.answer =
      bounds::answer_for(rest.instance, settings, {.before_search = find_probabilities});
  find_probabilities();
  if (const std::optional<int> first = solution.answer.first_test) {
    solution.first_test = rest.instance.variable(*first).name;
  }
  return solution;
}

std::optional<Guarantee> guarantee_of(const Instance& instance, const Choice& choice) {
  if (!choice.is(Named::LeastPrice) || choice.budget) return std::nullopt;
  const AttemptMethod method(instance, {choice.attempts});
  return Guarantee{std::string(name_of(method.kind())), method.guarantee()};
}

std::optional<Rational> Figures::ratio(const Rational& cost) const {
  if (*optimal_cost != 0) return cost / *optimal_cost;
  if (cost == 0) return 1;
  return std::nullopt;
}

std::optional<Estimate> Figures::ratio(const Estimate& cost) const {
  if (!ratio(cost.high)) return std::nullopt;
  return Estimate{*ratio(cost.value), *ratio(cost.low), *ratio(cost.high)};
}

Figures exact_figures(const Instance& instance, const Choice& choice) {
  Figures figures{choice.label, choice.budget};
  bool can_simulate = walks_without_graph(choice);
  try {
    measure_exactly(instance, choice, figures, can_simulate);
  } catch (const LimitError& error) {
    if (can_simulate) throw OnlySimulationFits(error.what());
    throw;
  }
  return figures;
}

void mark_as_failed(Figures& figures) {
  std::visit([](auto& measured) { std::swap(measured.zero_certificate, measured.one_certificate); },
             figures.measured);
}

}  // namespace mbt::workbench
