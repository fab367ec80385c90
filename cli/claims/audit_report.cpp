#include "cli/claims/audit_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "cli/claims/options.hpp"
#include "cli/claims/present.hpp"
#include "reports/audit/audit_files.hpp"
#include "reports/audit/results_json.hpp"
#include "reports/audit/terminal.hpp"
#include "src/io/text.hpp"
#include "verify/runner/audit/assemble.hpp"
#include "verify/runner/audit/audit.hpp"

namespace mbt::cli {
namespace {

/// A shard cannot pass a claim, so it exits with 0 once its share is done, unless it refuted one.
ExitCode report_shard(const Arguments& arguments, const runner::AuditFolder& folder,
                      const runner::AuditRun& run, const runner::Shard& shard, ExitCode code) {
  const std::string json = audit_json(run.audit).dump();
  folder.replace_files({{"audit.json", json}});
  std::uint64_t cases = 0;
  std::string refuted;
  for (const ClaimResult& result : run.audit.claims) {
    cases += result.cases;
    if (result.verdict == Verdict::Refuted)
      refuted += fmt::format("{}: refuted\n", result.claim->id);
  }
  print(arguments.json()
            ? json
            : fmt::format("{}Shard {}/{} is {}, with {} cases, in {}\n"
                          "`merge` on all {} folders gives the verdicts and the report.\n",
                          refuted, shard.number, shard.count, run.limit ? "unfinished" : "finished",
                          cases, printable(folder.path()), shard.count));
  if (code == ExitCode::Refuted) return code;
  return run.limit ? ExitCode::NoVerdict : ExitCode::Done;
}

}  // namespace

ExitCode complete_audit(const Arguments& arguments, const runner::AuditFolder& folder,
                        runner::AuditWork work) {
  const auto started = std::chrono::steady_clock::now();
  const runner::AuditSettings settings = work.settings;
  runner::Journal journal(folder.path(), std::move(work));
  runner::AuditRun run = runner::run_audit(journal);
  Audit& audit = run.audit;
  for (ClaimResult& result : audit.claims) {
    result.command = check_command_line(arguments, *result.claim, settings.suite);
  }
  const bool strict = arguments.has("--strict");
  const ExitCode code =
      exit_code_for(audit.claims, strict ? RefutedStep::Fails : RefutedStep::IsAFinding);
  if (run.limit) {
    warn(fmt::format("{}; the finished work is kept, and `audit --resume` goes on from it",
                     *run.limit));
  }
  if (settings.shard.count > 1) {
    audit.elapsed = std::chrono::steady_clock::now() - started;
    return report_shard(arguments, folder, run, settings.shard, code);
  }

  runner::Evidence evidence = runner::assemble(audit, arguments.claims());
  for (const std::string& note : evidence.notes) warn(note);
  for (const std::string& failure : evidence.failures) warn(failure);
  std::vector<Attachment> files = std::move(evidence.files);
  for (ClaimResult& result : audit.claims) {
    if (result.counterexample) files.push_back(counterexample_file(arguments, result));
  }
  audit.elapsed = std::chrono::steady_clock::now() - started;
  std::ranges::move(audit_files(audit, strict), std::back_inserter(files));
  folder.replace_files(files);

  print(arguments.json() ? audit_json(audit).dump()
                         : audit_text(audit, path_in(folder.path(), "index.html")));
  const bool whole = !run.limit && evidence.failures.empty();
  return code == ExitCode::Done && !whole ? ExitCode::NoVerdict : code;
}

}  // namespace mbt::cli
