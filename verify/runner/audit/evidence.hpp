// Makes the evidence for an audit's verdicts: charts and tables for the report, and files that
// other programs can check.
#pragma once

#include "verify/results.hpp"

namespace mbt::runner {

struct Evidence {
  /// The names of these files are relative to the output folder.
  std::vector<Attachment> files{};
  /// Messages about what was left out though nothing is wrong, such as a certificate that would be
  /// too large.
  std::vector<std::string> notes{};
  /// Messages about evidence that is missing because of a limit or a fault.
  std::vector<std::string> failures{};
};

/// Makes the exhibits, certificates and obligations, and enters them in each result.
Evidence gather_evidence(std::vector<ClaimResult>& results, Effort effort);

}  // namespace mbt::runner
