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

/// Joins the items as in a sentence: "a", "a and b", "a, b and c".
std::string listed(const std::vector<std::string>& items);

/// The length of UTF-8 text in characters, not bytes.
std::size_t length_of(std::string_view text);

/// The text cut to at most `most` characters, the last of them an ellipsis if any were dropped.
std::string shortened(std::string_view text, std::size_t most);

/// The text broken at spaces into lines of `width`. A longer word gets a line of its own.
std::vector<std::string> wrapped(std::string_view text, std::size_t width);

std::vector<std::string> lines_of(std::string_view text);

/// The value as a fraction if that is short, and otherwise as a decimal marked as rounded: "14/3",
/// "≈ 3.97123".
std::string brief(const Rational& value);

/// The value as a decimal, marked as rounded unless it is exact: "0.25", "≈ 4.66667".
std::string decimal_text(const Rational& value);

/// Describes a case with a line for each class (or for the matroid) and one for the parameters. A
/// long case is cut short. The case of a symbolic claim has no variables, and may get no lines.
std::vector<std::string> case_lines(const Instance& instance, const Parameters& parameters = {});

/// Describes a case of that claim likewise, without the parameters that only a replay needs.
std::vector<std::string> case_lines(const Claim& claim, const Case& given);

/// The claim's case_lines() joined into one line.
std::string case_text(const Claim& claim, const Case& given);

/// The worst figure beside its bound: "budget factor: 397/100 (3.97); claimed: at most 6". The
/// result must have a worst case.
std::string figure_text(const ClaimResult& result);

/// The inequality by its labels alone, such as "cost <= budget".
std::string requirement_text(const Inequality& inequality);

/// What the verdict covers. If there is no verdict, the reason for that comes first.
std::string scope_text(const ClaimResult& result);

/// The counts of cases, such as "1,200, of which 300 binding". It is empty for a formal proof.
std::string cases_text(const ClaimResult& result);

/// The result's named counts, such as "case 1.1: 40; case 1.2: 7".
std::string tallies_text(const ClaimResult& result);

/// Words to follow the claim's id, such as " with the mutant increasing". They are empty if the
/// claim was checked as it stands.
std::string variant_text(const ClaimResult& result);

/// The strategies to draw for a counterexample: those behind the two sides of its inequality, or if
/// it names none, the strategy that the case was given.
std::vector<NamedStrategy> strategies_of(const Counterexample& found);

/// Whether to show the claim's prepared finding. That needs the claim itself to be refuted: a
/// refuted mutant or a changed constant says nothing about the paper.
bool has_finding(const ClaimResult& result);

/// How many mutants were caught, such as "2 of 3", or nothing if none was run.
std::string mutants_caught_text(const std::vector<MutantResult>& mutants);

/// The claim's description of the mutant, or nothing if it has no mutant of that name.
std::string description_of(const MutantResult& mutant, const Claim& claim);

enum class MutantFate { Caught, Survived, Undecided };

MutantFate fate_of(const MutantResult& mutant);
std::string_view name_of(MutantFate fate);
using mbt::name_of;

/// The time in UTC, such as "2026-01-31T09:30:00".
std::string timestamp(std::chrono::system_clock::time_point time);

}  // namespace mbt::report
