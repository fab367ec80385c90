// What running claims produces, as the reports receive it.
#pragma once

#include <chrono>
#include <mbt/claim.hpp>
#include <memory>

namespace mbt {

enum class Verdict { Proved, Holds, Refuted, Vacuous, Incomplete };

std::string_view name_of(Verdict verdict);
std::string_view name_of(Effort effort);
std::string_view name_of(Claim::Kind kind);
/// "Lemma 6".
std::string_view name_of(PaperResult result);
/// "<=", ">" and so on.
std::string_view name_of(Relation relation);

// The other way round. They throw InputError on any other word.
Verdict verdict_named(std::string_view name);
Effort effort_named(std::string_view name);

/// A violation that the plain solvers have confirmed, with all that is needed to decide it again.
struct Counterexample {
  std::string claim;
  CheckSettings settings;
  Case witness;
  Violation violation;
  /// Where it was written, relative to the output folder; empty if it was not.
  std::string file{};
  std::string replay_command{};
};

struct WorstCase {
  Rational value;
  Case witness;
};

struct MutantResult {
  std::string name;
  Verdict verdict;
};

/// In verify/growth.hpp.
struct Growth;

struct ClaimResult {
  /// Outlives the result.
  const Claim* claim = nullptr;
  CheckSettings settings{};
  Verdict verdict = Verdict::Incomplete;
  std::string scope{};
  /// Why the verdict is vacuous or incomplete.
  std::string reason{};
  std::uint64_t cases = 0;
  std::uint64_t binding_cases = 0;
  std::map<std::string, std::uint64_t> tallies{};
  std::optional<WorstCase> worst{};
  std::optional<Counterexample> counterexample{};
  std::vector<MutantResult> mutants{};
  /// For a refuted step: the weakest verdict among Finding::survives_if.
  std::optional<Verdict> lemma_verdict{};
  /// The command that repeats this run.
  std::string command{};
  std::vector<Exhibit> exhibits{};
  /// Certificates and obligations written for it, relative to the output folder.
  std::vector<std::string> files{};
  /// How many of the cases that passed were decided again by the plain solvers.
  std::uint64_t rechecked_cases = 0;
  /// Set by a search by size.
  std::shared_ptr<const Growth> growth{};
  /// Those of its run, for a result that is reported outside an audit.
  Effort effort = Effort::Standard;
  std::uint64_t seed = 0;

  bool has_changed_constant() const {
    return settings.constant && settings.constant != claim->constant;
  }
};

/// Something that the paper says and that no claim covers.
struct Unchecked {
  std::string what;
  std::string why;
};

/// Found by reading, and with one sensible correction, which the checks take.
struct Misprint {
  std::string where;
  std::string what;
};

/// A fault in an argument that no instance can show, since what it argues for is true.
struct ReadingFinding {
  PaperResult result;
  std::string where;
  Finding finding;
};

struct Audit {
  std::string version;
  Effort effort;
  std::uint64_t seed;
  std::chrono::system_clock::time_point started;
  std::chrono::duration<double> elapsed;
  std::vector<ClaimResult> claims;
  std::vector<Unchecked> unchecked;
  std::vector<Misprint> misprints{};
  std::vector<ReadingFinding> found_by_reading{};
};

}  // namespace mbt
