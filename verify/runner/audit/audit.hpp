// Runs all claims and their mutants, or one shard's share of them, and skips the work that the
// journal already holds.
//
// A fresh run, a resumed run and a merge of shards are all this one function. They differ only in
// how much of the work the journal holds at the start.
#pragma once

#include "verify/runner/audit/journal.hpp"

namespace mbt::runner {

struct AuditRun {
  Audit audit;
  /// The message of the limit that ended the run early, if one did.
  std::optional<std::string> limit{};
};

/// A shard can refute a claim but cannot pass it, so its other verdicts are `incomplete`.
AuditRun run_audit(Journal& journal);

/// The claims named in `ids` and those that their findings refer to, in the order of `known`. If
/// `ids` is empty, all claims. A claim whose outside program is missing is left out.
std::vector<const Claim*> claims_to_audit(const std::vector<Claim>& known,
                                          const std::vector<std::string>& ids);

/// Sets ClaimResult::lemma_verdict, if the result is a refuted step that has a finding.
void judge_lemma(ClaimResult& result,
                 const std::function<Verdict(const std::string& id)>& verdict_of);

}  // namespace mbt::runner
