// What an audit found, weighed: first what an author must act on, and each cause once. A slip in a
// proof is kept apart from a false lemma, and a fault of the audit from a fault of the paper.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reports/audit/wording.hpp"

namespace mbt::report {

/// A finding as the reports tell it.
struct Concern {
  /// The gravest first. An alarm is a refuted statement, a step that was expected to pass or takes
  /// its result with it, or a mutant that survived.
  enum class Gravity { Alarm, NeedsRepair, OmittedArgument, Minor, CornerCase, OurReading };

  Gravity gravity;
  /// Null if it was found by reading.
  const ClaimResult* result = nullptr;
  std::optional<PaperResult> about{};
  std::string place{};
  std::string title{};
  /// What it means for the paper, in a few words.
  std::string consequence{};
  /// To be read before the witness.
  std::vector<Fact> problem{};
  const Counterexample* witness = nullptr;
  std::string repair{};
  /// Whether the result survives, and how we know.
  std::string survival{};
  /// Its place in the list of findings, from 1.
  std::size_t number = 0;
  /// Other steps that fail for the same reason.
  std::vector<Concern> alike{};

  /// Told in full and named in the table of results. The others get a line each.
  bool is_major() const { return gravity <= Gravity::OmittedArgument; }
  /// Itself, and those alike.
  std::vector<const Concern*> instances() const;
  /// Over all instances, each once.
  std::string places() const;
  std::string repairs() const;
  /// To be read after the witness.
  std::vector<Fact> remedy() const;
};

struct ConcernGroup {
  Concern::Gravity gravity;
  std::string_view anchor;
  std::string_view title;
  std::string_view note;
};

/// One for each gravity, the gravest first.
std::span<const ConcernGroup> concern_groups();

/// For a result whose verdict is `refuted`.
Concern refutation_of(const ClaimResult& result);

/// Completes a sentence that starts with a refuted claim's id: "fails as printed".
std::string_view predicate_of(const ClaimResult& result);

/// Whether the result that rests on a refuted step passes its own check.
bool survives(const ClaimResult& step);

/// The instance, where on it the claim fails, and by how much.
std::vector<Fact> witness_facts(const ClaimResult& result);

/// The gravest first. They point into `audit`.
std::vector<Concern> concerns_of(const Audit& audit);

}  // namespace mbt::report
