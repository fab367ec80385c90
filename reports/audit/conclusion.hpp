// Does the paper hold up, and what was found? Every sentence is computed from the results, and all
// reports print the same ones. A slip in a proof is kept apart from a false lemma, and a fault of
// the audit from a fault of the paper.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/audit/wording.hpp"

namespace mbt::report {

inline constexpr std::string_view kPaperTitle =
    "Approximating Matroid Basis Testing for Partition Matroids using Budget-In-Expectation";
inline constexpr std::string_view kPaperAuthors =
    "Lisa Hellerstein, Benedikt M. Plank and Kevin Schewior";
inline constexpr std::string_view kEvidenceIsNotProof =
    "Testing is evidence, not proof: “holds” means no violation in the cases checked, and "
    "“proved” covers all real probabilities, but only within the scope stated.";

inline constexpr std::string_view kMisprintsAreRead =
    "These were found by reading, not by computation, and are model-labelled. None affects a "
    "result.";

struct Conclusion {
  std::string headline;
  std::vector<std::string> sentences;
};

Conclusion conclusion_of(const Audit& audit);

/// A finding as the reports tell it.
struct Concern {
  /// The gravest first.
  enum class Kind { RefutedStatement, SurvivingMutant, RefutedStep };

  Kind kind;
  const ClaimResult* result;
  /// Completes a sentence that starts with the claim's id: "fails as printed".
  std::string predicate;
  /// What it means for the paper, in a few words.
  std::string consequence;
  /// To be read before the witness, and after it.
  std::vector<Fact> problem{};
  std::vector<Fact> remedy{};

  /// What is wrong, readable on its own.
  std::string gist() const;
  bool has_witness() const { return kind != Kind::SurvivingMutant && result->counterexample; }
};

/// For a result whose verdict is `refuted`.
Concern refutation_of(const ClaimResult& result);

/// What could be said against the result's counterexample, or nothing.
std::string witness_caveat(const ClaimResult& result);

std::vector<Concern> concerns_of(const Audit& audit);

std::vector<Fact> misprint_facts(const Audit& audit);

/// Version, settings, seed and time.
std::vector<Fact> run_facts(const Audit& audit);

}  // namespace mbt::report
