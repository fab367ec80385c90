#include <fmt/format.h>

#include <utility>

#include "cli/claims/audit_report.hpp"
#include "cli/claims/commands.hpp"
#include "cli/claims/options.hpp"
#include "src/io/files.hpp"
#include "src/io/text.hpp"
#include "verify/runner/audit/journal.hpp"

namespace mbt::cli {
namespace {

ExitCode run_merge(const Arguments& arguments) {
  const std::string out = out_folder_from(arguments, kDefaultAuditFolder);
  std::vector<runner::ShardFolder> shards;
  for (const std::string& name : arguments.texts("DIR")) {
    if (same_file(name, out)) {
      throw InputError(fmt::format("the report would overwrite the shard in {}: give another --out",
                                   printable(name)));
    }
    std::optional<runner::AuditWork> work = runner::read_journal(name, arguments.claims());
    if (!work) {
      throw InputError(
          fmt::format("{} is not the folder of a shard: it has no journal.jsonl", printable(name)));
    }
    shards.push_back({name, std::move(*work)});
  }
  runner::AuditWork whole = runner::join_shards(shards);
  // A journal refers to cases by their number in a suite, and only the same build has the same
  // suites.
  runner::AuditSettings here = whole.settings;
  here.version = version();
  here.program = runner::program_digest();
  if (const auto differs = runner::difference(whole.settings, here)) {
    throw InputError(
        fmt::format("the shards must be merged by the program that made them: {}", *differs));
  }
  const runner::AuditFolder folder(out);
  return complete_audit(arguments, folder, std::move(whole));
}

}  // namespace

Command merge_command() {
  return {"merge",
          "Join the shards of an audit into its report",
          {"mbt merge audit-report/shard-* --out audit-report"},
          {{.name = "DIR", .help = "The folder of each shard", .required = true, .many = true},
           strict_option(),
           out_option("the report", kDefaultAuditFolder)},
          run_merge};
}

}  // namespace mbt::cli
