#include "verify/claims/lemma7_surgery/obligation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "verify/claims/lemma7_surgery/z3_reals.hpp"

namespace mbt::paper {
namespace {

std::string assertions_of(const Premises& premises) {
  std::string text;
  for (const std::string& name : premises.unknowns()) {
    text += fmt::format("(declare-const {} Real)\n", name);
  }
  for (const Comparison& premise : premises.assumed()) {
    text += fmt::format("(assert {})\n", premise.smt());
  }
  return text;
}

/// Drops from a counterexample the unknowns that the goal does not use, where the premises allow
/// it. They would only mislead a reader who works the goal out by hand.
Parameters needed_for(const Goal& goal, const Premises& premises, Parameters point) {
  const std::string formula = goal.comparison.smt();
  for (const std::string& name : premises.unknowns()) {
    if (formula.find(name) != std::string::npos) continue;
    auto entry = point.extract(name);
    if (premises.broken_at(point)) point.insert(std::move(entry));
  }
  return point;
}

void require_at(Outcome& outcome, const Obligation& obligation, const Goal& goal,
                const Parameters& point) {
  const auto& [left, relation, right] = goal.comparison;
  Violation* violation = outcome.require({obligation.name,
                                          {obligation.left_label, left.at(point)},
                                          relation,
                                          {obligation.right_label, right.at(point)}});
  if (!violation) return;
  violation->context = goal.situation;
  violation->parameters = goal.where;
  violation->parameters.merge(needed_for(goal, obligation.premises, point));
}

bool is_at(const Goal& goal, const Parameters& point) {
  return std::ranges::all_of(goal.where, [&](const auto& entry) {
    return point.contains(entry.first) && point.at(entry.first) == entry.second;
  });
}

Outcome decide_point(const std::vector<Obligation>& obligations, const Parameters& point) {
  Outcome outcome;
  for (const Obligation& obligation : obligations) {
    for (const Goal& goal : obligation.goals) {
      if (!is_at(goal, point)) continue;
      if (const Comparison* premise = obligation.premises.broken_at(point)) {
        throw InputError(fmt::format("the parameters break the premise {}", premise->smt()));
      }
      outcome.count_case(true);
      require_at(outcome, obligation, goal, point);
    }
  }
  if (outcome.cases == 0) throw InputError("the parameters name no situation of this claim");
  return outcome;
}

void refute_at(Outcome& outcome, const Obligation& obligation, const Parameters& point) {
  if (!obligation.premises.broken_at(point)) {
    for (const Goal& goal : obligation.goals) require_at(outcome, obligation, goal, point);
  }
  if (!outcome.violation) {
    throw LimitError(fmt::format(
        "Z3 says that '{}' fails, but rational arithmetic does not confirm it", obligation.name));
  }
}

/// Counts each distinct formula once. Many situations give the same formula, and counting them all
/// would overstate the evidence.
void count_formulas(Outcome& outcome, const Obligation& obligation) {
  std::set<std::string> seen;
  bool has_unknowns = false;
  for (const Goal& goal : obligation.goals) {
    if (!seen.insert(goal.comparison.smt()).second) continue;
    const bool binding =
        goal.comparison.left.has_unknowns() || goal.comparison.right.has_unknowns();
    outcome.count_case(binding);
    has_unknowns = has_unknowns || binding;
  }
  outcome.tallies["situations"] += obligation.goals.size();
  ++outcome.tallies[has_unknowns ? "obligations with unknowns" : "obligations that are constants"];
}

Outcome decide_everywhere(const std::vector<Obligation>& obligations) {
  Z3Reals solver;
  Outcome outcome;
  std::set<std::string> satisfiable;
  for (const Obligation& obligation : obligations) {
    const Premises& premises = obligation.premises;
    count_formulas(outcome, obligation);
    if (const auto point = solver.satisfy(smt_script(obligation), premises.unknowns())) {
      refute_at(outcome, obligation, *point);
      break;
    }
    if (const std::string script = assertions_of(premises); satisfiable.insert(script).second) {
      const auto point = solver.satisfy(script, premises.unknowns());
      if (!point || premises.broken_at(*point)) {
        outcome.binding_cases = 0;
        break;
      }
    }
  }
  return outcome;
}

}  // namespace

Term Premises::unknown(const std::string& name) {
  if (std::ranges::find(unknowns_, name) == unknowns_.end()) unknowns_.push_back(name);
  return Term::unknown(name);
}

void Premises::assume(const Comparison& premise) {
  const auto is_same = [&](const Comparison& old) {
    return old.relation == premise.relation && old.left.smt() == premise.left.smt() &&
           old.right.smt() == premise.right.smt();
  };
  if (std::ranges::none_of(assumed_, is_same)) assumed_.push_back(premise);
}

const Comparison* Premises::broken_at(const Parameters& point) const {
  const auto found = std::ranges::find_if_not(
      assumed_, [&](const Comparison& premise) { return premise.holds_at(point); });
  return found == assumed_.end() ? nullptr : &*found;
}

std::string smt_script(const Obligation& obligation) {
  std::string text = fmt::format(
      "; {}: {} against {}.\n"
      "; The answer is unsat exactly if the premises imply every goal.\n"
      "(set-logic QF_NRA)\n{}"
      "; One goal for each situation, but for those that repeat a formula.\n"
      "(assert (not (and true",
      obligation.name, obligation.left_label, obligation.right_label,
      assertions_of(obligation.premises));
  std::set<std::string> written;
  for (const Goal& goal : obligation.goals) {
    if (const std::string formula = goal.comparison.smt(); written.insert(formula).second) {
      text += fmt::format("\n  ; {}\n  {}", goal.situation, formula);
    }
  }
  return text + ")))\n(check-sat)\n";
}

Outcome decide(const std::vector<Obligation>& obligations, const Case& given) {
  if (given.instance.size() > 0 || given.strategy) {
    throw InputError("this claim is about all probabilities at once, so it takes no instance");
  }
  return given.parameters.empty() ? decide_everywhere(obligations)
                                  : decide_point(obligations, given.parameters);
}

Suite symbolic_suite(std::string scope) {
  Suite suite{.scope = std::move(scope)};
  suite.add({Case{}});
  return suite;
}

}  // namespace mbt::paper
