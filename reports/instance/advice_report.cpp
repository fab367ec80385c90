#include "reports/instance/advice_report.hpp"

#include <fmt/format.h>

#include "reports/escape.hpp"
#include "reports/instance/bounds_report.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

std::string explanation_of(const workbench::Plan& plan) {
  using workbench::Reason;
  switch (plan.reason) {
    case Reason::AskedFor:
      break;
    case Reason::OptimumInReach:
      return " (no strategy has a lower expected cost)";
    case Reason::OneClass:
      return " (for one class, no strategy has a lower expected cost)";
    case Reason::NearOptimum:
      return " (" + nearness_text(*plan.bounds) + ")";
  }
  return "";
}

Rational cost_of(const Instance& instance, const AdviceLog& log) {
  Rational cost = 0;
  for (const AdviceLog::Test& test : log.tests) cost += instance.variable(test.variable).cost;
  return cost;
}

std::string_view why_it_proves(const Instance& instance, const workbench::Conclusion& conclusion) {
  if (conclusion.value) {
    return instance.is_partition() ? "every class has its k active variables" : "a basis is active";
  }
  return instance.is_partition() ? "one class cannot have k active variables"
                                 : "every basis has an inactive variable";
}

}  // namespace

std::string plan_text(const AdviceLog& log) {
  const workbench::Plan& plan = log.plans.back();
  return fmt::format("{}Strategy: {}{}.\n",
                     log.plans.size() > 1 ? "That strategy stops here, with f undecided.\n" : "",
                     report::plain(plan.strategy), explanation_of(plan));
}

std::string question_text(const Instance& instance, int variable) {
  return fmt::format("Test {}: is it active (1) or not (0)?",
                     report::plain(instance.variable(variable).name));
}

std::string conclusion_text(const Instance& instance, const AdviceLog& log) {
  const workbench::Conclusion& conclusion = *log.conclusion;
  const int value = conclusion.value ? 1 : 0;
  std::vector<std::string> proof;
  for (const int variable : conclusion.certificate) {
    proof.push_back(fmt::format("{}={}", report::plain(instance.variable(variable).name), value));
  }
  return fmt::format("f = {}: {}.\nCertificate: {}\nTests made: {}, at a cost of {}.\n", value,
                     why_it_proves(instance, conclusion),
                     proof.empty() ? "none is needed" : join(proof), log.tests.size(),
                     to_display(cost_of(instance, log)));
}

Json advice_json(const Instance& instance, const AdviceLog& log) {
  const auto outcome = [&](int variable, bool active) {
    return Json::object(
        {{"variable", instance.variable(variable).name}, {"value", active ? 1 : 0}});
  };
  Json tests = Json::array();
  for (const auto& [variable, active] : log.tests) tests.push(outcome(variable, active));
  Json result = Json::document();
  result.set("strategy", log.plans.empty() ? Json() : Json(log.plans.front().strategy));
  if (log.plans.size() > 1) result.set("finished_with", log.plans.back().strategy);
  if (!log.plans.empty() && log.plans.back().bounds) {
    result.merge(bounds_json(*log.plans.back().bounds));
  }
  result.set("tests", std::move(tests)).set("cost", cost_of(instance, log));
  if (!log.conclusion) {
    return result.set("value", nullptr).set("next_test", instance.variable(*log.unanswered).name);
  }
  Json certificate = Json::array();
  for (const int variable : log.conclusion->certificate) {
    certificate.push(outcome(variable, log.conclusion->value));
  }
  return result.set("value", log.conclusion->value ? 1 : 0).set("certificate", certificate);
}

}  // namespace mbt
