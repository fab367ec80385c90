// An audit's findings, sorted so that what an author must act on comes first, with findings of one
// cause merged. A slip in a proof is kept apart from a false lemma, and a fault of the audit from a
// fault of the paper.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reports/audit/wording.hpp"

namespace mbt::report {

/// One finding, with all the text that a report shows for it.
struct Concern {
  /// How serious a finding is, from the most serious down. An alarm is a refuted statement, a
  /// refuted step that was expected to pass or whose result is refuted too, or a mutant that
  /// survived.
  enum class Gravity { Alarm, NeedsRepair, OmittedArgument, Minor, CornerCase, OurReading };

  Gravity gravity;
  /// The run that showed the finding, or null if it was found by reading the paper.
  const ClaimResult* result = nullptr;
  std::optional<PaperResult> about{};
  std::string place{};
  std::string title{};
  /// What the finding means for the paper, in a few words such as "result survives".
  std::string consequence{};
  /// What the paper says and what goes wrong. Reports show this before the witness.
  std::vector<Fact> problem{};
  const Counterexample* witness = nullptr;
  std::string repair{};
  /// A sentence on whether the paper's result survives, and how we know.
  std::string survival{};
  /// The finding's number in the report, from 1.
  std::size_t number = 0;
  /// Other steps that fail for the same reason.
  std::vector<Concern> alike{};

  /// Major findings are shown in full and named in the table of results; the others are only
  /// counted there.
  bool is_major() const { return gravity <= Gravity::OmittedArgument; }
  /// This finding followed by those in `alike`: every place at which the same cause shows.
  std::vector<const Concern*> instances() const;
  /// The places and the repairs of all of instances(), joined into one text without repeats.
  std::string places() const;
  std::string repairs() const;
  /// The repair, and whether the result survives. Reports show this after the witness.
  std::vector<Fact> remedy() const;
};

struct ConcernGroup {
  Concern::Gravity gravity;
  std::string_view anchor;
  std::string_view title;
  std::string_view note;
};

/// The heading of each gravity in a report, from the most serious down.
std::span<const ConcernGroup> concern_groups();

/// The finding that a refuted claim amounts to. The result's verdict must be `refuted`.
Concern refutation_of(const ClaimResult& result);

/// Completes a sentence that starts with a refuted claim's id: "fails as printed".
std::string_view predicate_of(const ClaimResult& result);

/// Whether the result that rests on a refuted step passes its own check.
bool survives(const ClaimResult& step);

/// The counterexample in words: the instance, where on it the claim fails, and by how much.
std::vector<Fact> witness_facts(const ClaimResult& result);

/// All the audit's findings, numbered from the most serious down. They point into `audit`.
std::vector<Concern> concerns_of(const Audit& audit);

}  // namespace mbt::report
