// The part that `audit` and `merge` share: it finishes the work, writes the report, and gives the
// exit code.
#pragma once

#include "cli/command.hpp"
#include "verify/runner/audit/audit_folder.hpp"
#include "verify/runner/audit/audit_work.hpp"

namespace mbt::cli {

inline constexpr std::string_view kDefaultAuditFolder = "audit-report";

ExitCode complete_audit(const Arguments& arguments, const runner::AuditFolder& folder,
                        runner::AuditWork work);

}  // namespace mbt::cli
