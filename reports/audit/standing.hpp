// Where each result stands after an audit, the paper's nine and ours: the rows of the tables that
// every report leads with.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/audit/concerns.hpp"
#include "verify/claims/numbered_results.hpp"
#include "verify/claims/own_results.hpp"

namespace mbt::report {

/// The key beneath the table of the paper's results, which defines the words of that table.
inline constexpr std::string_view kResultsKey =
    "“Proved” means that Coq accepted the statement for all sizes, apart from running times; "
    "“holds” means only that no instance tested broke it. A finding is a fault in the paper's "
    "text, which need not harm the result. In a partition matroid the elements fall into classes, "
    "and a basis takes a given number from each. A strategy picks each test from the outcomes so "
    "far. Outcomes are a 1-certificate if they show an active basis, and a 0-certificate if they "
    "rule one out. A pruning of a strategy may give up early, and a budget limits its average "
    "cost. InsideOut is the paper's order for one class: from the probabilities nearest 1/2 "
    "outwards.";

/// `Proved` only if the proof assistant accepted the paper's statement in this audit and no
/// statement of the result is refuted. Otherwise the weakest verdict of its statements and at best
/// `Holds`, or `Incomplete` if none was run. Steps, repairs and our own results play no part.
Verdict status_of(const Audit& audit, PaperResult result);

/// What an audit found about one of the paper's numbered results.
struct Standing {
  const NumberedResult& numbered;
  Verdict status;
  /// The result's statements, the steps of its proof, and our repairs of those steps.
  std::vector<const ClaimResult*> claims{};
  /// The result of the claim NumberedResult::measured_by, or null if that claim was not run.
  const ClaimResult* measured = nullptr;
  /// The findings that an author must act on.
  std::vector<const Concern*> major{};
  /// The minor slips and the corner cases.
  std::vector<const Concern*> minor{};

  std::string_view name() const { return name_of(numbered.result); }
  bool was_run() const;
  /// What the status rests on, as one or more phrases with the strongest first.
  std::vector<std::string> evidence() const;
  /// The worst figure of the measuring claim, or nothing if there is none. Digits are cut off, not
  /// rounded, so that 3.99998 never reads as 4.
  std::string tight_figure() const;
  /// What the measuring claim allows that figure, such as "at most 6". Needs `measured`.
  std::string bound() const;
  /// The figure and its bound as a sentence, or nothing if there is no figure.
  std::string closest_case() const;
};

/// Whether any of the paper's results was checked. An audit of other claims alone shows no table.
bool has_table(const std::vector<Standing>& standings);

/// One standing for each of the nine results, run or not. They point into both arguments.
std::vector<Standing> standings_of(const Audit& audit, const std::vector<Concern>& concerns);

const Standing& standing_of(PaperResult result, const std::vector<Standing>& standings);

/// What an audit found about one of our own results.
struct OwnStanding {
  const OwnResult& own;
  /// `Proved` only if every one of the result's formal claims was accepted in this audit and none
  /// of its claims is refuted. Otherwise as for a result of the paper.
  Verdict status;
  std::vector<const ClaimResult*> claims{};
};

/// One standing for each of our results, run or not. They point into `audit`.
std::vector<OwnStanding> own_standings_of(const Audit& audit);

}  // namespace mbt::report
