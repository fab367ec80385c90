#include "workbench/answers.hpp"

#include <mbt/algorithms.hpp>

namespace mbt::workbench {

Solution solve(const Instance& instance) {
  // First, because this is what refuses an instance that is too large.
  Optimum optimum = optimal_cost(instance);
  return {std::move(optimum), probability_true(instance)};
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
  // ALG always ends with a certificate.
  const Rational is_true = probability_true(instance);
  figures.measured = ExactFigures{analysis.expected_cost, 1 - is_true, is_true};
  return figures;
}

}  // namespace mbt::workbench
