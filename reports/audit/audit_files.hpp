// The files of an audit's report. They differ between two runs only in the time that they record.
#pragma once

#include <string>
#include <vector>

#include "verify/results.hpp"

namespace mbt {

/// index.html, audit.json, audit.md, findings.tex and junit.xml. Under `strict`, junit.xml counts a
/// refuted step as a failure, as the exit code does.
std::vector<Attachment> audit_files(const Audit& audit, bool strict = false);

std::string audit_html(const Audit& audit);
std::string audit_markdown(const Audit& audit);
std::string findings_tex(const Audit& audit);
std::string audit_junit(const Audit& audit, bool strict);

}  // namespace mbt
