// What audit and merge have in common: finish the work, write the report, and give the exit code.
#pragma once

#include "cli/claims/audit_folder.hpp"
#include "cli/command.hpp"
#include "verify/runner/audit_work.hpp"

namespace mbt::cli {

inline constexpr std::string_view kDefaultAuditFolder = "audit-report";

/// For AuditSettings::program.
std::string program_digest();

ExitCode complete_audit(const Arguments& arguments, const AuditFolder& folder,
                        runner::AuditWork work);

}  // namespace mbt::cli
