// Where each of the paper's nine results stands: the rows of the table that every report leads
// with.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/audit/concerns.hpp"
#include "verify/claims/numbered_results.hpp"

namespace mbt::report {

/// Has formulas.
inline constexpr std::string_view kResultsKey =
    "The tight figure is the worst value found, beside what the paper allows. A case is binding if "
    "the result could have failed on it. $q^*(B)$ is the best chance of a 0-certificate at "
    "expected "
    "cost $B$. The running times in Theorem 1 and Lemmas 2 to 4 are not checked.";

/// `Proved` only if the proof assistant accepted the paper's statement in this audit and no
/// statement of the result is refuted. Otherwise the weakest verdict of its statements and at best
/// `Holds`, or `Incomplete` if none was run. Steps, repairs and our own results play no part.
Verdict status_of(const Audit& audit, PaperResult result);

struct Standing {
  const NumberedResult& numbered;
  Verdict status;
  /// Its statements, the steps of its proof, and our repairs of those.
  std::vector<const ClaimResult*> claims{};
  /// Null if that claim was not run.
  const ClaimResult* measured = nullptr;
  std::vector<const Concern*> major{};
  /// Minor slips and corner cases.
  std::vector<const Concern*> minor{};

  std::string_view name() const { return name_of(numbered.result); }
  bool was_run() const;
  /// Phrases, the strongest first. There is at least one.
  std::vector<std::string> evidence() const;
  /// Empty if there is none. Digits are cut off, not rounded, so 3.99998 never reads as 4.
  std::string tight_figure() const;
};

/// An audit of other claims alone shows no table.
bool has_table(const std::vector<Standing>& standings);

/// All nine, whatever was run. They point into both arguments.
std::vector<Standing> standings_of(const Audit& audit, const std::vector<Concern>& concerns);

}  // namespace mbt::report
