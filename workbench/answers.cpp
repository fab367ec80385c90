#include "workbench/answers.hpp"

#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "enumerators/matroid/solvers.hpp"
#include "src/algorithms/attempt_method.hpp"

namespace mbt::workbench {
namespace {

std::optional<Rational> probability_if_cheap(const Instance& instance) {
  try {
    return instance.is_partition() ? probability_true(instance)
                                   : general::probability_true(instance);
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

/// Of a strategy that always ends with a certificate.
ExactFigures figures_of_evaluation(const Instance& instance, Rational cost) {
  const std::optional<Rational> if_cheap = probability_if_cheap(instance);
  const Rational is_true = if_cheap ? *if_cheap : probability_true(instance);
  return {std::move(cost), 1 - is_true, is_true};
}

}  // namespace

Solution solve(const Instance& instance, const BoundsSettings& settings) {
  // First, since the bounds may use up all the time.
  std::optional<Rational> is_true = probability_if_cheap(instance);
  return {bounds::answer_for(instance, settings), std::move(is_true)};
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
  if (choice.is(Named::NearOptimal) && !choice.budget) {
    figures.measured = figures_of_evaluation(instance, near_optimal(instance, choice).exact_cost());
    return figures;
  }
  if (choice.is(Named::NonAdaptive) && !choice.budget) {
    // On a general matroid, the graph of the order takes longer than finding it.
    figures.measured = figures_of_evaluation(instance, best_fixed_order(instance).cost);
    return figures;
  }
  const bool is_alg = choice.is(Named::Alg) || choice.is(Named::AlgEager);
  if (!is_alg || choice.budget) {
    const Evaluation found = evaluate(instance, graph_of(instance, choice));
    figures.measured = ExactFigures{found.cost, found.zero_certificate, found.one_certificate};
    return figures;
  }
  const AlgAnalysis analysis =
      analyse_alg(instance, {choice.is(Named::Alg) ? AlgStop::AfterPhase : AlgStop::AtCertificate});
  for (const AlgPhase& phase : analysis.phases) {
    figures.unfinished_after_phase.push_back(phase.unfinished);
  }
  figures.measured = figures_of_evaluation(instance, analysis.expected_cost);
  return figures;
}

}  // namespace mbt::workbench
