#include "verify/runner/audit/audit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "enumerators/common/parallel.hpp"
#include "src/core/progress.hpp"
#include "verify/claims/registry.hpp"
#include "verify/runner/sweep/conclude.hpp"

namespace mbt::runner {
namespace {

/// How long a claim will take is not known in advance, so each gets an equal share of the progress
/// bar.
constexpr std::uint64_t kStepsPerClaim = 1000;

class ClaimAudit {
 public:
  /// `position` is the claim's place in the audit. It shifts which shard gets which entry, so that
  /// suites with a single entry do not all go to the first shard.
  ClaimAudit(Journal& journal, std::size_t position, Progress& progress)
      : journal_(journal),
        shard_(journal.settings().shard),
        position_(position),
        claim_(*journal.settings().claims[position]),
        configured_(claim_, {}),
        earlier_(journal.work_on(claim_)),
        progress_(progress) {}

  ClaimResult run() {
    ClaimResult result{.claim = &claim_, .settings = configured_.settings()};
    std::optional<CaseSource> source;
    try {
      check_limits();
      source = cases_of(claim_, journal_.settings().suite);
    } catch (const LimitError& error) {
      result.reason = limit_.emplace(error.what());
      result.cases = earlier_.totals.cases;
      result.binding_cases = earlier_.totals.binding_cases;
      result.rechecked_cases = earlier_.totals.rechecked_cases;
    }
    if (source) result = conclude_from(*source, sweep_the_rest(*source));
    // A mutant's run ends at its first violation, so it cannot be divided. Each mutant goes to a
    // single shard.
    for (std::size_t index = 0; index < claim_.mutants.size(); ++index) {
      if (!shard_.owns(position_ + index)) continue;
      const Mutant& mutant = claim_.mutants[index];
      result.mutants.push_back({mutant.name, verdict_of(mutant, source)});
    }
    progress_.advance(kStepsPerClaim - steps_shown_);
    return result;
  }

  const std::optional<std::string>& limit() const { return limit_; }

 private:
  std::vector<std::size_t> entries_left(std::size_t size) const {
    std::vector<bool> done(size);
    for (const std::size_t index : earlier_.entries) {
      if (index >= size || done[index]) {
        throw InputError(fmt::format("the journal is damaged: it has entry {} of {} {}", index,
                                     claim_.id, index >= size ? "beyond its suite" : "twice"));
      }
      done[index] = true;
    }
    std::vector<std::size_t> left;
    for (std::size_t index = 0; index < size; ++index) {
      if (!done[index] && shard_.owns(position_ + index)) left.push_back(index);
    }
    return left;
  }

  SweepResult sweep_the_rest(const CaseSource& source) {
    const std::vector<std::size_t> left = entries_left(source.suite.size);
    std::uint64_t decided = 0;
    SweepResult swept =
        sweep(configured_, source, left, [&](std::size_t index, const Totals& entry) {
          journal_.record_entry(claim_, index, entry);
          const std::uint64_t steps = ++decided * (kStepsPerClaim - 1) / left.size();
          if (steps > steps_shown_) progress_.advance(steps - std::exchange(steps_shown_, steps));
        });
    journal_.flush();
    swept.totals.add(earlier_.totals, claim_.figure);
    limit_ = swept.limit;
    return swept;
  }

  ClaimResult conclude_from(const CaseSource& source, const SweepResult& swept) {
    if (shard_.count > 1) {
      ClaimResult part =
          conclude(configured_, source.suite, swept, Coverage::Shard, Shrinking::Off);
      part.scope = fmt::format("shard {}/{} of: {}", shard_.number, shard_.count, part.scope);
      return part;
    }
    ClaimResult result = conclude(configured_, source.suite, swept, Coverage::WholeSuite,
                                  earlier_.witness ? Shrinking::Off : Shrinking::On);
    if (!result.counterexample) return result;
    if (earlier_.witness) {
      try {
        const auto shrunk =
            configured_.confirm(*earlier_.witness, result.counterexample->violation);
        if (shrunk) result.counterexample = shrunk;
      } catch (const LimitError& error) {
        limit_ = error.what();
      }
    } else if (result.reason.empty() && !swept.limit && !swept.totals.unanswered) {
      journal_.record_witness(claim_, result.counterexample->witness);
    }
    return result;
  }

  Verdict verdict_of(const Mutant& mutant, const std::optional<CaseSource>& source) {
    if (earlier_.mutants.contains(mutant.name)) return earlier_.mutants.at(mutant.name);
    const Verdict verdict = source ? mutant_verdict(claim_, mutant, *source) : Verdict::Incomplete;
    if (verdict != Verdict::Incomplete) journal_.record_mutant(claim_, mutant.name, verdict);
    return verdict;
  }

  Journal& journal_;
  Shard shard_;
  std::size_t position_;
  const Claim& claim_;
  ConfiguredClaim configured_;
  ClaimWork earlier_;
  Progress& progress_;
  std::uint64_t steps_shown_ = 0;
  std::optional<std::string> limit_;
};

std::ptrdiff_t strength_of(Verdict verdict) {
  constexpr std::array kWeakestFirst = {Verdict::Refuted, Verdict::Incomplete, Verdict::Vacuous,
                                        Verdict::Holds, Verdict::Proved};
  return std::ranges::find(kWeakestFirst, verdict) - kWeakestFirst.begin();
}

}  // namespace

AuditRun run_audit(Journal& journal) {
  const AuditSettings& settings = journal.settings();
  const std::size_t count = settings.claims.size();
  AuditRun run{{settings.version,
                settings.suite.effort,
                settings.suite.seed,
                std::chrono::system_clock::now(),
                {},
                std::vector<ClaimResult>(count),
                {}}};
  std::vector<ClaimResult>& results = run.audit.claims;
  std::vector<std::optional<std::string>> limits(count);
  {
    // Claims run side by side, so that one long case leaves no core idle.
    Progress progress("audit", count * kStepsPerClaim);
    for_each_index(count, [&](std::size_t position) {
      ClaimAudit claim_audit(journal, position, progress);
      results[position] = claim_audit.run();
      limits[position] = claim_audit.limit();
    });
  }
  run.limit = limit_reached();
  for (const std::optional<std::string>& limit : limits) {
    if (!run.limit) run.limit = limit;
  }
  journal.close(!run.limit);
  for (ClaimResult& result : results) {
    judge_lemma(result, [&](const std::string& id) {
      const auto found =
          std::ranges::find(results, id, [](const ClaimResult& other) { return other.claim->id; });
      return found == results.end() ? Verdict::Incomplete : found->verdict;
    });
  }
  return run;
}

std::vector<const Claim*> claims_to_audit(const std::vector<Claim>& known,
                                          const std::vector<std::string>& ids) {
  std::set<std::string> wanted(ids.begin(), ids.end());
  for (const std::string& id : ids) {
    if (const std::optional<Finding>& finding = find_claim(known, id).finding) {
      wanted.insert(finding->survives_if.begin(), finding->survives_if.end());
    }
  }
  std::vector<const Claim*> claims;
  for (const Claim& claim : known) {
    if (claim.missing_tool && claim.missing_tool()) continue;
    if (ids.empty() || wanted.contains(claim.id)) claims.push_back(&claim);
  }
  return claims;
}

void judge_lemma(ClaimResult& result,
                 const std::function<Verdict(const std::string& id)>& verdict_of) {
  if (result.verdict != Verdict::Refuted || !result.claim->finding) return;
  for (const std::string& id : result.claim->finding->survives_if) {
    const Verdict verdict = verdict_of(id);
    if (!result.lemma_verdict || strength_of(verdict) < strength_of(*result.lemma_verdict)) {
      result.lemma_verdict = verdict;
    }
  }
}

}  // namespace mbt::runner
