// All claims and their mutants, or one shard of them, going on from what a journal already holds.
//
// A fresh run, a resumed one and a merge are the same function: they differ only in how much of the
// work the journal has at the start.
#pragma once

#include "verify/runner/audit/journal.hpp"

namespace mbt::runner {

struct AuditRun {
  Audit audit;
  /// The message of the limit that ended the run early, if one did.
  std::optional<std::string> limit{};
};

/// A shard can refute a claim, but not pass it: short of that, its verdicts are `incomplete`.
AuditRun run_audit(Journal& journal);

/// The claims of `ids` and those that their findings refer to, in the order of `known`. No ids
/// means all.
std::vector<const Claim*> claims_to_audit(const std::vector<Claim>& known,
                                          const std::vector<std::string>& ids);

/// Sets ClaimResult::lemma_verdict, if the result is a refuted step that has a finding.
void judge_lemma(ClaimResult& result,
                 const std::function<Verdict(const std::string& id)>& verdict_of);

}  // namespace mbt::runner
