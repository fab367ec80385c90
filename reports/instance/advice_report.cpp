#include "reports/instance/advice_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/escape.hpp"
#include "reports/instance/bounds_report.hpp"
#include "reports/instance/plain_words.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

using workbench::Reply;
using workbench::Session;

std::vector<Session::Answer> tests_made(const Session& session) {
  std::vector<Session::Answer> tests = session.answers;
  std::erase_if(tests, [](const Session::Answer& each) { return each.reply == Reply::Skip; });
  return tests;
}

Rational cost_of_tests(const Instance& instance, const Session& session) {
  return workbench::cost_of(instance, session.known()) -
         workbench::cost_of(instance, session.given);
}

std::string_view why_it_proves(const Instance& instance, bool works) {
  if (works) {
    return instance.is_partition() ? "every class has its k active variables" : "a basis is active";
  }
  return instance.is_partition() ? "one class cannot have k active variables"
                                 : "every basis has an inactive variable";
}

Json outcome_json(const Instance& instance, int variable, bool active) {
  return Json::object({{"variable", instance.variable(variable).name}, {"value", active ? 1 : 0}});
}

/// The keys that a finished and an unfinished session share.
Json session_json(const Instance& instance, const Session& session,
                  const std::vector<workbench::StrategyNote>& strategies) {
  Json tests = Json::array();
  for (const auto& [variable, reply] : tests_made(session)) {
    tests.push(outcome_json(instance, variable, reply == Reply::Pass));
  }
  Json result = Json::document();
  result.set("strategy", strategies.empty() ? Json() : Json(strategies.front().label));
  if (strategies.size() > 1) result.set("finished_with", strategies.back().label);
  if (!strategies.empty() && strategies.back().bounds) {
    result.merge(bounds_json(*strategies.back().bounds));
  }
  return result.set("tests", std::move(tests)).set("cost", cost_of_tests(instance, session));
}

}  // namespace

std::string resumption_text(const Instance& instance, const Session& session) {
  std::string text =
      fmt::format("Going on from {}:\n", counted(session.answers.size(), "saved answer"));
  for (const Session::Answer& answer : session.answers) {
    text += "  " + answer_text(instance, answer) + "\n";
  }
  return text;
}

std::string announcement_text(const std::vector<workbench::StrategyNote>& strategies) {
  using workbench::Reason;
  const bool takes_over = strategies.size() > 1 &&
                          strategies.back().reason != Reason::AroundSkipped &&
                          strategies[strategies.size() - 2].reason != Reason::AroundSkipped;
  return fmt::format("{}Strategy: {}.\n",
                     takes_over ? "That strategy stops here, with f undecided.\n" : "",
                     report::plain(strategy_text(strategies.back())));
}

std::string outlook_text(const workbench::Outlook& outlook) {
  return fmt::format("Expected cost left: {}. Chance that the system works: {}.\n",
                     outlook.cost_left ? cost_text(*outlook.cost_left) : "not known",
                     chance_text(outlook.chance_of_working));
}

std::string question_text(const Instance& instance, int variable) {
  return fmt::format("Test {}: is it active (1) or not (0)?",
                     report::plain(instance.variable(variable).name));
}

std::string answer_text(const Instance& instance, const Session::Answer& answer) {
  return fmt::format("{}: {}", report::plain(instance.variable(answer.variable).name),
                     workbench::word_for(answer.reply));
}

std::string conclusion_text(const Instance& instance, const Session& session,
                            const workbench::Conclusion& conclusion) {
  const int value = conclusion.ending.works ? 1 : 0;
  std::vector<std::string> proof;
  proof.reserve(conclusion.certificate.size());
  for (const int variable : conclusion.certificate) {
    proof.push_back(fmt::format("{}={}", report::plain(instance.variable(variable).name), value));
  }
  return fmt::format("{}\nf = {}: {}.\nCertificate: {}\nTests made: {}, at a cost of {}.\n",
                     report::plain(ending_text(instance, conclusion.ending)), value,
                     why_it_proves(instance, conclusion.ending.works),
                     proof.empty() ? "none is needed" : join(proof), tests_made(session).size(),
                     to_display(cost_of_tests(instance, session)));
}

Json advice_json(const Instance& instance, const Session& session,
                 const workbench::Conclusion& conclusion) {
  Json certificate = Json::array();
  for (const int variable : conclusion.certificate) {
    certificate.push(outcome_json(instance, variable, conclusion.ending.works));
  }
  return session_json(instance, session, conclusion.strategies)
      .set("value", conclusion.ending.works ? 1 : 0)
      .set("certificate", certificate)
      .set("ending", ending_text(instance, conclusion.ending));
}

Json advice_json(const Instance& instance, const Session& session,
                 const workbench::Question& question) {
  return session_json(instance, session, question.strategies)
      .set("value", nullptr)
      .set("next_test", instance.variable(question.variable).name);
}

}  // namespace mbt
