// What running claims produces, as the reports receive it.
#pragma once

#include <chrono>
#include <mbt/claim.hpp>
#include <memory>
#include <string_view>

namespace mbt {

enum class Verdict { Proved, Holds, Refuted, Vacuous, Incomplete };

std::string_view name_of(Verdict verdict);
std::string_view name_of(Effort effort);
std::string_view name_of(Claim::Kind kind);
/// Such as "Lemma 6".
std::string_view name_of(PaperResult result);
/// "<=", ">" and so on.
std::string_view name_of(Relation relation);

// The inverses of name_of(). They throw InputError on an unknown word.
Verdict verdict_named(std::string_view name);
Effort effort_named(std::string_view name);

// The runner's own counts of instances. They are kept among a check's tallies, under these names.
inline constexpr const char* kOutsideClaimTally = "instances outside the claim";
inline constexpr const char* kOverLimitTally = "instances over a limit";
inline constexpr const char* kCrashTally = "instances on which the check crashed";
inline constexpr const char* kGaveUpTally = "instances on which a strategy gave up";

/// A violation that recurred when its case was decided again with the plain solvers, with all that
/// is needed to replay it.
struct Counterexample {
  std::string claim;
  CheckSettings settings;
  Case witness;
  Violation violation;
  /// The counterexample's file, relative to the output folder; empty if none was written.
  std::string file{};
  std::string replay_command{};
  /// The quantities behind the violation that only one implementation has computed, in words.
  std::vector<std::string> unconfirmed{};
};

/// The worst figure that a run found, and the case that has it.
struct WorstCase {
  Rational value;
  Case witness;
};

struct MutantResult {
  std::string name;
  Verdict verdict;
};

/// Defined in verify/growth.hpp.
struct Growth;

struct ClaimResult {
  /// The claim must outlive the result.
  const Claim* claim = nullptr;
  CheckSettings settings{};
  Verdict verdict = Verdict::Incomplete;
  /// Which cases were checked, in words.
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
  /// The certificates and proof obligations written for the claim, relative to the output folder.
  std::vector<std::string> files{};
  /// How many of the cases that passed were decided again by the plain solvers.
  std::uint64_t rechecked_cases = 0;
  /// Set by a search by size.
  std::shared_ptr<const Growth> growth{};
  /// The effort and the seed of the run, for a result that is reported outside an audit. Only the
  /// sweep of a suite has an effort.
  std::optional<Effort> effort{};
  std::uint64_t seed = 0;
  /// Set by a search in which no case was binding. Its verdict is `holds`, but it tested no bound.
  bool only_measured = false;
  /// Set if the whole suite of a step that is known to fail found no violation.
  bool missed_known_failure = false;

  /// How many instances were left undecided: those outside the claim and those over a limit.
  std::uint64_t skipped() const;
  /// What limits the worth of the verdict, as sentences for the user.
  std::vector<std::string> caveats() const;
  bool has_changed_constant() const {
    return settings.constant && settings.constant != claim->constant;
  }
};

/// Something that the paper says and that no claim covers.
struct Unchecked {
  std::string what;
  std::string why;
};

/// A misprint in the paper that has only one sensible correction. The checks use the correction.
struct Misprint {
  std::string where;
  std::string what;
};

/// A fault in one of the paper's arguments that we found by reading. No instance can show it,
/// since the argument's conclusion is true.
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
  /// Set for the report of a single run that swept no suite, such as a fuzz: the call that made it.
  /// The report then names that call instead of an effort and a seed.
  std::string made_by{};
};

}  // namespace mbt
