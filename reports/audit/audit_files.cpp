#include "reports/audit/audit_files.hpp"

#include "reports/audit/results_json.hpp"

namespace mbt {

std::vector<Attachment> audit_files(const Audit& audit, bool strict) {
  return {{"index.html", audit_html(audit)},
          {"audit.json", audit_json(audit).dump()},
          {"audit.md", audit_markdown(audit)},
          {"findings.tex", findings_tex(audit)},
          {"junit.xml", audit_junit(audit, strict)}};
}

}  // namespace mbt
