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
  /// Of `cases`: those that passed, and whose every tuned answer the plain solvers gave too.
  std::uint64_t rechecked_cases = 0;

  static Totals of(std::size_t index, const Case& given, Outcome outcome);
  static Totals of(std::size_t index, const CheckCrashed& crash);
  void add(const Totals& other, const Figure& figure);
};

/// The entries that are decided under a Recheck.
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

/// The claim's own suite, or else one from its family or domain. The seed fixes the sample.
CaseSource cases_of(const Claim& claim, const SuiteOptions& options);

struct Swept {
  Totals totals{};
  /// The message of the limit that ended the sweep early, if one did.
  std::optional<std::string> limit{};
};

/// Is called as each entry is finished, and never by two threads at once.
using EntryListener = std::function<void(std::size_t index, const Totals&)>;

/// Decides the entries of `indices`.
Swept sweep(const ConfiguredClaim& configured, const CaseSource& source,
            const std::vector<std::size_t>& indices, const EntryListener& listener = {});

/// Decides entries from 0 on. The totals are those of a prefix that ends at the first violation.
Swept sweep_to_first_violation(const ConfiguredClaim& configured, const CaseSource& source,
                               const EntryListener& listener = {});

}  // namespace mbt::runner
