// The order in which every report presents claims: by topic, the main result first, and a series
// such as the surgery's cases as one entry.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "verify/results.hpp"

namespace mbt::report {

/// A repair is a step that we wrote, and an own claim one that a user did. Neither is the paper's,
/// so neither counts for or against it.
enum class Topic { Result, Background, Step, Repair, Own };

Topic topic_of(const Claim& claim);

/// One claim, or all whose ids differ only in a closing number.
struct Entry {
  /// The id, or what the ids have in common.
  std::string name;
  std::vector<const ClaimResult*> members;

  bool is_series() const { return members.size() > 1; }
  const ClaimResult& first() const { return *members.front(); }
  /// The weakest of the members'.
  Verdict verdict() const;
  /// In the paper: "Lemma 7" for its cases.
  std::string place() const;
  /// What the verdict covers, or why there is none. Members that agree are told once.
  std::string scope() const;
  std::uint64_t cases() const;
  std::uint64_t binding_cases() const;
  std::vector<MutantResult> mutants() const;
};

struct Section {
  Topic topic;
  std::string_view title;
  std::vector<Entry> entries{};

  std::vector<const ClaimResult*> results() const;
};

/// Without the empty ones. They point into `audit`.
std::vector<Section> sections_of(const Audit& audit);

bool passed(Verdict verdict);

}  // namespace mbt::report
