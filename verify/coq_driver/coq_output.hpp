// Reads what Coq's tools print: errors, and the two lists of what a proof assumes. Text that we do
// not recognize is a fault, so a new version of Coq can take `proved` away but cannot grant it.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace mbt::formal {

struct Judgement {
  /// Why the theorem does not count as proved, or nothing if it does.
  std::optional<std::string> fault{};
  /// The allowed axioms that are used by the theorem, or by another that was checked along with it.
  std::vector<std::string> axioms{};
};

/// The error in a failed tool's standard error, with its location but without earlier warnings.
std::string error_without_warnings(const std::string& standard_error);

/// A message of several lines as one printable line, cut short if it is long.
std::string on_one_line(const std::string& message);

/// Reads the answer to `Print Assumptions`, which lists what one theorem uses. Only the three
/// axioms on which the standard library builds the real numbers are allowed.
Judgement read_assumptions(const std::string& output);

/// Reads the summary of `coqchk --output-context`, which lists the axioms and the switched-off
/// checks in all the loaded files, whether or not a theorem uses them. Returns the first fault.
std::optional<std::string> fault_in_checker_summary(const std::string& output);

}  // namespace mbt::formal
