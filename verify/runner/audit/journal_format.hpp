// Writes an audit's work as the lines of a journal, and reads it back.
#pragma once

#include "verify/runner/audit/audit_work.hpp"

namespace mbt::runner {

/// The line for some work on one claim, including the line break.
std::string journal_line(const std::string& id, const ClaimWork& work, const Shard& shard);

std::string journal_text(const AuditWork& work);

/// Ignores a last line that has no line break. Throws InputError on any other damage.
AuditWork parse_journal(std::string_view text, const std::string& origin,
                        const std::vector<Claim>& known);

}  // namespace mbt::runner
