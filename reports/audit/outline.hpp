// The order in which every report presents claims: under the result that they belong to, and a
// series such as the surgery's cases as one entry.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "verify/claims/own_results.hpp"
#include "verify/results.hpp"

namespace mbt::report {

/// A repair is a step that we wrote, `Ours` a result that goes beyond the paper, and `Own` a claim
/// of a user's. None of the three counts for or against the paper.
enum class Topic { Result, Background, Step, Repair, Ours, Own };

Topic topic_of(const Claim& claim);

/// The paper's result whose status the claim bears on. Our results and users' claims bear on none.
std::optional<PaperResult> result_of(const Claim& claim);

/// "statement", "step", "our repair" or "formal proof".
std::string_view role_of(const Claim& claim);

bool passed(Verdict verdict);

/// The least favourable of the results' verdicts, which is `Proved` for an empty list.
Verdict weakest(const std::vector<const ClaimResult*>& results);

/// A row of a report: one claim, or all the claims of a series such as the cases of Lemma 7.
struct Entry {
  /// The claim's id, or a pattern such as "surgery-case-*" for a series.
  std::string name;
  std::vector<const ClaimResult*> members;

  bool is_series() const { return members.size() > 1; }
  const ClaimResult& first() const { return *members.front(); }
  Verdict verdict() const { return weakest(members); }
  /// Where the entry stands in the paper. For a series this is its result, such as "Lemma 7".
  std::string place() const;
  /// What the verdict covers, or why there is none. Members with the same scope share a
  /// sentence.
  std::string scope() const;
  /// One result in which the members' cases, tallies and mutants are added up.
  ClaimResult total() const;
};

struct Section {
  /// `Own` has a user's claims. `Toolkit` has the claims that compare one part of mbt with another.
  enum class Kind { Own, Result, Background, Ours, Toolkit };

  Kind kind;
  std::optional<PaperResult> result{};
  /// Set for a section of kind `Ours` that holds one of our named results.
  const OwnResult* own = nullptr;
  /// The formal proofs come first, then the other statements, the steps, and last the repairs.
  std::vector<Entry> entries{};

  std::string title() const;
  std::vector<const ClaimResult*> results() const;
};

/// The heading under which all the sections of that kind stand.
std::string_view title_of(Section::Kind kind);

/// The sections that have a claim in this audit, in the reports' order. They point into `audit`.
std::vector<Section> sections_of(const Audit& audit);

}  // namespace mbt::report
