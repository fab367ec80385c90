// Numbers, instances and results in words, the same in every kind of report. The results are raw
// text: each report escapes them in its own way.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "src/io/text.hpp"
#include "verify/results.hpp"

namespace mbt::report {

/// One labelled line of a report.
struct Fact {
  std::string label;
  std::string text;
};

/// "a", "a and b", "a, b and c".
std::string listed(const std::vector<std::string>& items);

/// In characters, not bytes.
std::size_t length_of(std::string_view text);

/// At most `most` characters, the last of them an ellipsis if any were dropped.
std::string shortened(std::string_view text, std::size_t most);

/// Broken at spaces. A word that is longer than `width` gets a line of its own.
std::vector<std::string> wrapped(std::string_view text, std::size_t width);

std::vector<std::string> lines_of(std::string_view text);

/// Exact if that is short, and otherwise marked as rounded: "14/3", "≈ 3.97123".
std::string brief(const Rational& value);

/// Marked unless it is exact: "0.25", "≈ 4.66667".
std::string decimal_text(const Rational& value);

/// The classes or the matroid, and the parameters, a line each. A long case is cut short,
/// and a symbolic one, which has no variables, may have no lines.
std::vector<std::string> case_lines(const Instance& instance, const Parameters& parameters = {});

/// The same for a case of that claim, without the parameters that only a replay needs.
std::vector<std::string> case_lines(const Claim& claim, const Case& given);

/// The same on one line.
std::string case_text(const Claim& claim, const Case& given);

/// "budget factor: 397/100 (3.97); claimed: at most 6". Needs ClaimResult::worst.
std::string figure_text(const ClaimResult& result);

/// "cost <= budget".
std::string requirement_text(const Inequality& inequality);

/// What the verdict covers, after the reason if there is no verdict.
std::string scope_text(const ClaimResult& result);

/// "1,200, of which 300 binding". A formal proof has no cases.
std::string cases_text(const ClaimResult& result);

/// "case 1.1: 40; case 1.2: 7".
std::string tallies_text(const ClaimResult& result);

/// " with the mutant increasing", or nothing if the claim was checked as it stands.
std::string variant_text(const ClaimResult& result);

/// Those behind the two sides, or else the one in the case.
std::vector<NamedStrategy> strategies_of(const Counterexample& found);

/// A refuted mutant is no finding about the paper.
bool has_finding(const ClaimResult& result);

/// "2 of 3", or nothing if no mutant was run.
std::string mutants_caught_text(const std::vector<MutantResult>& mutants);

/// Empty if the claim has no mutant of that name.
std::string description_of(const MutantResult& mutant, const Claim& claim);

enum class MutantFate { Caught, Survived, Undecided };

MutantFate fate_of(const MutantResult& mutant);
std::string_view name_of(MutantFate fate);
using mbt::name_of;

/// "2026-01-31T09:30:00", in UTC.
std::string timestamp(std::chrono::system_clock::time_point time);

}  // namespace mbt::report
