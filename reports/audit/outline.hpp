// The order in which every report presents claims: under the result that they belong to, and a
// series such as the surgery's cases as one entry.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "verify/results.hpp"

namespace mbt::report {

/// A repair is a step that we wrote, `Ours` a result that goes beyond the paper, and `Own` a claim
/// of a user's. None of the three counts for or against the paper.
enum class Topic { Result, Background, Step, Repair, Ours, Own };

Topic topic_of(const Claim& claim);

/// The numbered result for which it speaks, which is none for our results and users' claims.
std::optional<PaperResult> result_of(const Claim& claim);

/// "statement", "step", "our repair" or "formal proof".
std::string_view role_of(const Claim& claim);

bool passed(Verdict verdict);

/// `Proved` if there are none.
Verdict weakest(const std::vector<const ClaimResult*>& results);

/// One claim, or a series.
struct Entry {
  /// The id, or "surgery-case-*".
  std::string name;
  std::vector<const ClaimResult*> members;

  bool is_series() const { return members.size() > 1; }
  const ClaimResult& first() const { return *members.front(); }
  Verdict verdict() const { return weakest(members); }
  /// In the paper: "Lemma 7" for its cases.
  std::string place() const;
  /// What the verdict covers, or why there is none. Members that agree are told once.
  std::string scope() const;
  /// Their cases, tallies and mutants, added up.
  ClaimResult total() const;
};

std::vector<const ClaimResult*> results_in(const std::vector<Entry>& entries);

struct Section {
  /// `Toolkit` has those of our claims that speak of no result: they hold mbt to itself.
  enum class Kind { Own, Result, Background, Ours, Toolkit };

  Kind kind;
  std::optional<PaperResult> result{};
  /// Formal proofs, other statements, steps, and last the repairs.
  std::vector<Entry> entries{};

  std::string_view title() const;
  std::vector<const ClaimResult*> results() const { return results_in(entries); }
};

/// Of all the sections of that kind together.
std::string_view title_of(Section::Kind kind);

/// Without the empty ones. They point into `audit`.
std::vector<Section> sections_of(const Audit& audit);

}  // namespace mbt::report
