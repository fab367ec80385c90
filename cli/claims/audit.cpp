#include "verify/runner/audit/audit.hpp"

#include <fmt/format.h>

#include <charconv>
#include <utility>

#include "cli/claims/audit_report.hpp"
#include "cli/claims/commands.hpp"
#include "cli/claims/options.hpp"
#include "src/io/text.hpp"

namespace mbt::cli {
namespace {

using runner::Shard;

Shard shard_from(const Arguments& arguments) {
  const std::string text = arguments.text("--shard").value_or("1/1");
  const char* end = text.data() + text.size();
  Shard shard{0, 0};
  const char* stop = std::from_chars(text.data(), end, shard.number).ptr;
  if (stop != end && *stop == '/') stop = std::from_chars(stop + 1, end, shard.count).ptr;
  if (stop != end || shard.number < 1 || shard.number > shard.count ||
      shard.count > Shard::kMostShards) {
    throw InputError(
        fmt::format("--shard: expected I/N with 1 <= I <= N <= {}, such as 2/8, not {}",
                    Shard::kMostShards, in_quotes(text)));
  }
  return shard;
}

/// The work in the folder's journal. Without a journal the audit starts afresh, so that a script
/// can always pass --resume.
runner::AuditWork resumed_work(const Arguments& arguments, const runner::AuditFolder& folder,
                               const runner::AuditSettings& settings) {
  std::optional<runner::AuditWork> work = runner::read_journal(folder.path(), arguments.claims());
  if (!work) return {settings};
  std::optional<std::string> differs = runner::difference(work->settings, settings);
  if (const Shard& held = work->settings.shard; held != settings.shard) {
    differs = fmt::format("shard {}/{} against {}/{}", held.number, held.count,
                          settings.shard.number, settings.shard.count);
  }
  if (differs) {
    throw InputError(
        fmt::format("--resume: the audit in {} has other settings than this one: {}; without "
                    "--resume it starts again",
                    printable(folder.path()), *differs));
  }
  return std::move(*work);
}

ExitCode run_audit(const Arguments& arguments) {
  const runner::AuditSettings settings{
      std::string(version()), runner::program_digest(), suite_options_from(arguments),
      shard_from(arguments), runner::claims_to_audit(arguments.claims(), arguments.texts("ID"))};
  std::string default_folder(kDefaultAuditFolder);
  if (settings.shard.count > 1) {
    default_folder += fmt::format("/shard-{}-of-{}", settings.shard.number, settings.shard.count);
  }
  const runner::AuditFolder folder(out_folder_from(arguments, default_folder));
  return complete_audit(arguments, folder,
                        arguments.has("--resume") ? resumed_work(arguments, folder, settings)
                                                  : runner::AuditWork{settings});
}

}  // namespace

Command audit_command() {
  return {"audit",
          "Check every claim and mutant, and write the report",
          {"mbt audit", "mbt audit --effort deep --shard 2/8 --resume"},
          {{.name = "ID", .help = "Only these claims (default: all)", .many = true},
           effort_option(),
           seed_option(),
           strict_option(),
           {"--shard", "I/N", "Do the I-th of N equal shares, from 1; `merge` joins them"},
           {.name = "--resume", .help = "Go on from the work that the output folder holds"},
           out_option("the report", kDefaultAuditFolder)},
          run_audit};
}

}  // namespace mbt::cli
