// Runs the paper's pseudocode for OPT1 line by line, on every outcome. The pseudocode checks its
// two stopping rules only after a pass through its loop. So it overruns a budget of 0, and answers
// wrongly when no variable is left to test. Checking the rules before the loop repairs both.
#include <fmt/format.h>

#include <mbt/algorithms.hpp>

#include "src/core/requirements.hpp"
#include "verify/claims/common/describe.hpp"
#include "verify/claims/lemma3_opt1/matroid_suites.hpp"
#include "verify/claims/lemma3_opt1/opt1_rivals.hpp"

namespace mbt::paper {
namespace {

enum class Listing { AsPrinted, Repaired };

struct Run {
  int tests = 0;
  ElementMask found = 0;
  bool answers_one = false;
};

Run run_listing(Listing listing, const std::vector<std::uint8_t>& ranks,
                const std::vector<int>& list, int budget, ElementMask active) {
  Run run;
  const auto stops = [&] {
    run.answers_one = ranks[run.found] == ranks.back();
    return run.answers_one || run.tests == budget;
  };
  if (listing == Listing::Repaired && stops()) return run;
  for (const int variable : list) {
    const ElementMask element = ElementMask{1} << variable;
    if (ranks[run.found | element] > ranks[run.found]) {
      ++run.tests;
      run.found |= element & active;
    }
    if (stops()) break;
  }
  return run;
}

/// Selects the properties that a claim requires of each run.
struct Demands {
  bool budget_is_kept = false;
  bool answer_is_right = false;
  bool same_as_opt1 = false;
};

/// Runs the pseudocode with one budget on every outcome of the variables in `rest`.
void check_budget(const Instance& rest, int budget, Listing listing, const Demands& demands,
                  Outcome& outcome) {
  const std::vector<std::uint8_t> ranks = rest.matroid().rank_table();
  const std::vector<int> list = decreasing_order(rest);
  const std::vector<int> opt1_succeeds = successes(opt1(rest, budget), ranks);
  int most_tests = 0;
  int wrong_answers = 0;
  int differences = 0;
  for (ElementMask active = 0; active < ranks.size(); ++active) {
    const Run run = run_listing(listing, ranks, list, budget, active);
    most_tests = std::max(most_tests, run.tests);
    if (run.answers_one != (ranks[run.found] == ranks.back())) ++wrong_answers;
    if (run.answers_one != (opt1_succeeds[active] == 1)) ++differences;
  }
  const int rank = rest.matroid().rank();
  outcome.count_case((demands.budget_is_kept && rank > 0 && budget < rest.size()) ||
                     (demands.answer_is_right && budget >= rank));
  if (demands.budget_is_kept) {
    outcome.raise_figure(most_tests - budget);
    outcome.require({"hard budget", {"most tests", most_tests}, Relation::AtMost, {"B", budget}});
  }
  if (demands.answer_is_right) {
    outcome.require(
        {"answer", {"outcomes with a wrong answer", wrong_answers}, Relation::Equal, {"none", 0}});
  }
  if (demands.same_as_opt1) {
    outcome.require({"agreement with the implementation",
                     {"outcomes on which they differ", differences},
                     Relation::Equal,
                     {"none", 0}});
  }
}

Outcome check_opt1_pseudocode(const Case& given, Listing listing, const Demands& demands) {
  require_unit_costs(given.instance, "OPT1");
  const Restrictions restrictions(given.instance.matroid());
  Outcome outcome;
  for (const int id : restrictions_to_check(given, restrictions)) {
    check_limits();
    const Assignment& known = restrictions[id].example;
    const Instance rest = residual(given.instance, known).instance;
    // The claim about the answer starts at B = 1, so that it does not meet the separate fault at B
    // = 0.
    for (int budget = demands.budget_is_kept ? 0 : 1; budget <= rest.size() + 1; ++budget) {
      check_budget(rest, budget, listing, demands, outcome);
      if (outcome.violation && outcome.violation->context.empty()) {
        outcome.violation->context =
            fmt::format("B = {}, with {}", budget, describe(given.instance, known));
      }
    }
  }
  return outcome;
}

Claim step_of_listing(std::string id) {
  return {.id = std::move(id),
          .kind = Claim::Kind::Step,
          .paper = {"Algorithm 4", "alg:OPTOne"},
          .method =
              "The listing is run line by line, for every B and on every outcome, after every "
              "partial assignment that is not a 0-certificate.",
          .suite = suite_of_step,
          .domain = small_ordered_matroids(6)};
}

Finding finding(std::string paper_says, std::string what_happens) {
  return {std::move(paper_says),
          std::move(what_happens),
          "Apply the two stopping rules, S is a basis and c = B, once before the loop as well.",
          {"opt1-optimal", "opt1-pseudocode-repaired"},
          Finding::Weight::CornerCase,
          "B = 0, or nothing left to test"};
}

Figure tests_over_budget() {
  return {"tests beyond the budget", Figure::Worse::Higher, "at most 0"};
}

}  // namespace

Claim opt1_pseudocode() {
  Claim claim = step_of_listing("opt1-pseudocode");
  claim.statement = "The listing of OPT1 makes at most B tests, for every B >= 0.";
  claim.binding_when = "f is undecided and more than B variables are untested";
  claim.figure = tests_over_budget();
  claim.check = [](const Case& given, const CheckSettings&) {
    return check_opt1_pseudocode(given, Listing::AsPrinted, {.budget_is_kept = true});
  };
  claim.finding = finding(
      "OPT1(sigma, B) makes at most B tests, for B in N. The induction starts at B = 1, so the "
      "lemma need not include 0, but its proof speaks of OPT1(B - 2) at B = 2.",
      "The listing first compares c with B after a test, so with B = 0 the counter has passed the "
      "budget and never stops the loop. ALG always has B >= 1.");
  return claim;
}

Claim opt1_answer() {
  Claim claim = step_of_listing("opt1-answer");
  claim.statement =
      "For B >= 1, the listing of OPT1 answers that f is 1 exactly when it holds a 1-certificate.";
  claim.binding_when = "the budget is enough for a 1-certificate";
  claim.check = [](const Case& given, const CheckSettings&) {
    return check_opt1_pseudocode(given, Listing::AsPrinted, {.answer_is_right = true});
  };
  claim.finding =
      finding("The last line of the listing answers that no 1-certificate was found.",
              "If sigma is a 1-certificate and leaves no variable untested, the loop is never "
              "entered, and that line is reached. It does no harm: ALG does not call OPT1 then, "
              "and never reads its answer.");
  claim.finding->same_cause_as = "opt1-pseudocode";
  return claim;
}

Claim opt1_pseudocode_repaired() {
  Claim claim = step_of_listing("opt1-pseudocode-repaired");
  claim.origin = Claim::Origin::Repair;
  claim.statement =
      "With its stopping rules also applied before the loop, the listing of OPT1 keeps every "
      "budget, answers rightly, and succeeds on the same outcomes as the OPT1 that is audited.";
  claim.binding_when = "the budget can run out, or is enough for a 1-certificate";
  claim.figure = tests_over_budget();
  claim.mutants = {{"as-printed", "The stopping rules stand only inside the loop."}};
  claim.check = [](const Case& given, const CheckSettings& settings) {
    return check_opt1_pseudocode(
        given, settings.mutant.empty() ? Listing::Repaired : Listing::AsPrinted,
        {.budget_is_kept = true, .answer_is_right = true, .same_as_opt1 = true});
  };
  return claim;
}

}  // namespace mbt::paper
