#include "reports/instance/answers_json.hpp"

#include "reports/instance/bounds_report.hpp"
#include "reports/instance/plain_words.hpp"

namespace mbt {
namespace {

Json corner_json(const Corner& corner) { return Json::array({corner.cost, corner.probability}); }

Json corners_json(const Curve& curve) {
  Json list = Json::array();
  for (const Corner& corner : curve.corners()) list.push(corner_json(corner));
  return list;
}

Json estimate_json(const workbench::Estimate& estimate) {
  const auto rounded = [](const Rational& value) { return Json::Number{to_decimal(value)}; };
  return Json::object({{"value", rounded(estimate.value)},
                       {"low", rounded(estimate.low)},
                       {"high", rounded(estimate.high)}});
}

Json simulation_json(const workbench::Simulation& simulation, const workbench::Figures& figures) {
  Json result = Json::object();
  result.set("runs", simulation.runs).set("seed", simulation.seed);
  result.set("confidence", Json::Number{"0.95"});
  result.set("expected_cost", estimate_json(simulation.cost));
  if (simulation.unseen_cost)
    result.set("unseen_cost", Json::Number{to_decimal(*simulation.unseen_cost)});
  result.set("probability_zero_certificate", estimate_json(simulation.zero_certificate));
  result.set("probability_one_certificate", estimate_json(simulation.one_certificate));
  if (figures.optimal_cost) {
    const auto ratio = figures.ratio(simulation.cost);
    result.set("ratio", ratio ? estimate_json(*ratio) : Json());
  }
  return result;
}

}  // namespace

Json solution_json(const workbench::Solution& solution, const Instance& instance) {
  const CostBounds& bounds = solution.answer.bounds;
  const std::optional<Rational>& is_true = solution.probability_true;
  Json result = Json::document();
  const std::vector<Rational>& failing = solution.class_failure_chances;
  Json classes = Json::array();
  for (int index = 0; index < std::ssize(instance.classes()); ++index) {
    classes.push(Json::object({{"name", class_name(instance, index)},
                               {"probability_false", failing.empty() ? Json() : failing[index]}}));
  }
  if (bounds.is_exact()) result.set("optimal_cost", bounds.lower);
  return result.merge(bounds_json(bounds))
      .set("probability_true", is_true ? Json(*is_true) : Json())
      .set("probability_false", is_true ? Json(Rational(1 - *is_true)) : Json())
      .set("first_test", solution.first_test ? Json(*solution.first_test) : Json())
      .set("classes", std::move(classes));
}

Json frontier_json(const workbench::Frontier& frontier) {
  Json result = Json::document();
  if (frontier.strategy) result.set("strategy", *frontier.strategy);
  result.set("corners", corners_json(frontier.curve));
  if (frontier.budget) {
    result.set("budget", *frontier.budget).set("probability", frontier.curve.at(*frontier.budget));
  }
  if (!frontier.comparison) return result;
  const auto& [optimal, factor] = *frontier.comparison;
  result.set("optimal_corners", corners_json(optimal));
  if (frontier.budget) result.set("optimal_probability", optimal.at(*frontier.budget));
  result.set("budget_factor", factor ? Json(factor->value) : Json());
  result.set("tight_at", factor ? corner_json(factor->tight_at) : Json());
  return result;
}

Json figures_json(const workbench::Figures& figures) {
  Json result = Json::document().set("strategy", figures.strategy);
  if (figures.budget) result.set("budget", *figures.budget);
  const auto* exact = std::get_if<workbench::ExactFigures>(&figures.measured);
  if (exact != nullptr) {
    result.set("expected_cost", exact->cost);
    result.set("probability_zero_certificate", exact->zero_certificate);
    result.set("probability_one_certificate", exact->one_certificate);
  } else {
    result.set("estimate",
               simulation_json(std::get<workbench::Simulation>(figures.measured), figures));
  }
  if (!figures.unfinished_after_phase.empty()) {
    result.set("unfinished_after_phase", Json::array_of(figures.unfinished_after_phase));
  }
  if (figures.guarantee) {
    result.set("attempts", figures.guarantee->attempts).set("guarantee", figures.guarantee->ratio);
  }
  if (figures.optimal_cost) result.set("optimal_cost", *figures.optimal_cost);
  if (figures.optimal_cost && exact != nullptr) {
    const std::optional<Rational> ratio = figures.ratio(exact->cost);
    result.set("ratio", ratio ? Json(*ratio) : Json());
  }
  return result;
}

}  // namespace mbt
