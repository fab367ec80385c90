// What backs the verdicts of an audit: exhibits for the report, and files for other programs to
// check.
#pragma once

#include "verify/results.hpp"

namespace mbt::runner {

struct Evidence {
  /// Named relative to the output folder.
  std::vector<Attachment> files{};
  /// Certificates that would be too large. Nothing is wrong, but the user should know.
  std::vector<std::string> notes{};
  /// Evidence that is missing because of a limit or a fault.
  std::vector<std::string> failures{};
};

/// Makes the exhibits, certificates and obligations, and enters them in each result.
Evidence gather_evidence(std::vector<ClaimResult>& results, Effort effort);

}  // namespace mbt::runner
