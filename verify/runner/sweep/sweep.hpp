// Runs a check over many cases and adds up what it finds.
//
// Totals name cases by index and break every tie by it, so adding them is commutative. That is why
// threads, shards and resumed runs, which all add in different orders, arrive at the same result.
#pragma once

#include <functional>
#include <memory>
#include <set>

#include "verify/generate/draft.hpp"
#include "verify/runner/sweep/configured_claim.hpp"
#include "verify/runner/sweep/run_claim.hpp"

namespace mbt::runner {

struct Totals {
  struct Worst {
    std::size_t index;
    Rational figure;
  };
  struct Violated {
    Complexity complexity;
    std::size_t index;

    auto operator<=>(const Violated&) const = default;
  };
  struct Unanswered {
    std::size_t index;
    std::string reason;
    /// The tuned and the plain solvers differed. That outranks every other result of a sweep.
    bool is_dispute = false;
  };

  /// How many of the suite's entries were decided. Each can stand for many cases.
  std::uint64_t entries = 0;
  std::uint64_t cases = 0;
  std::uint64_t binding_cases = 0;
  std::map<std::string, std::uint64_t> tallies{};
  std::optional<Worst> worst{};
  /// The simplest entry that violates the claim.
  std::optional<Violated> violated{};
  /// The violation in that entry. Null if these totals were read from a file.
  std::shared_ptr<const Violation> violation{};
  /// The first entry on which the solvers disagreed, or else the first entry without an answer.
  std::optional<Unanswered> unanswered{};
  /// How many of `cases` passed with every answer of a tuned solver confirmed by its plain twin.
  std::uint64_t rechecked_cases = 0;

  static Totals of(std::size_t index, const Case& given, Outcome outcome);
  static Totals of(std::size_t index, const CheckCrashed& crash);
  void add(const Totals& other, const Figure& figure);
};

/// The entries on which each answer of a tuned solver is compared with its plain twin; see
/// recheck.hpp.
struct RecheckSample {
  std::set<std::size_t> entries{};
  double work_per_entry = 0;
};

/// A suite, and whether the runner generated it. A claim may refuse generated cases, which are
/// then skipped; if it refuses a case of its own suite, it gets no verdict.
struct CaseSource {
  Suite suite;
  bool generated = false;
  RecheckSample sample{};
};

/// The claim's own suite, or else one generated from its domain or family. The seed also fixes
/// which entries are rechecked.
CaseSource cases_of(const Claim& claim, const SuiteOptions& options);

struct SweepResult {
  Totals totals{};
  /// The message of the limit that ended the sweep early, if one did.
  std::optional<std::string> limit{};
};

/// Is called as each entry is finished, and never by two threads at once.
using EntryListener = std::function<void(std::size_t index, const Totals&)>;

/// Decides the entries of `indices`.
SweepResult sweep(const ConfiguredClaim& configured, const CaseSource& source,
                  const std::vector<std::size_t>& indices, const EntryListener& listener = {});

/// Decides the entries in order, up to the first violation. The totals cover just those entries,
/// however far other threads had gone ahead.
SweepResult sweep_to_first_violation(const ConfiguredClaim& configured, const CaseSource& source,
                                     const EntryListener& listener = {});

}  // namespace mbt::runner
