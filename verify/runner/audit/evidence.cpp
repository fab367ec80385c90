#include "verify/runner/audit/evidence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "enumerators/common/parallel.hpp"
#include "src/core/progress.hpp"
#include "verify/certificates/writer/certificate.hpp"
#include "verify/runner/sweep/configured_claim.hpp"

namespace mbt::runner {
namespace {

/// A certificate of this size is written, and checked, in about a second.
constexpr std::size_t kMostCertificateBytes = std::size_t{32} << 20U;

void add_certificates(const ClaimResult& result, const Case& given, std::string_view role,
                      Evidence& evidence) {
  const Claim& claim = *result.claim;
  if (!claim.certificates || !given.instance.is_partition()) return;
  const CheckSettings settings = ConfiguredClaim(claim, result.settings).settings_for_claim();
  int number = 0;
  for (const CertificateRequest& request : claim.certificates(given, settings)) {
    const std::string name = fmt::format("certificates/{}-{}-{}.json", claim.id, role, ++number);
    try {
      evidence.files.push_back(
          {name, certificate_text(given.instance, request, kMostCertificateBytes)});
    } catch (const LimitError& error) {
      check_limits();
      evidence.notes.push_back(fmt::format("{} is left out: {}", name, error.what()));
    }
  }
}

Evidence evidence_for(ClaimResult& result, Effort effort) {
  const Claim& claim = *result.claim;
  Evidence evidence;
  if (result.verdict == Verdict::Incomplete) return evidence;
  try {
    if (claim.attachments) {
      for (Attachment& file : claim.attachments()) {
        evidence.files.push_back({"obligations/" + file.file_name, std::move(file.text)});
      }
    }
    if (result.worst) add_certificates(result, result.worst->witness, "worst", evidence);
    if (result.counterexample) {
      add_certificates(result, result.counterexample->witness, "counterexample", evidence);
    }
    if (claim.exhibits) {
      const Case shown = result.worst            ? result.worst->witness
                         : result.counterexample ? result.counterexample->witness
                                                 : Case{};
      result.exhibits = claim.exhibits(shown, effort);
    }
  } catch (const std::exception& error) {
    evidence.failures.push_back(
        fmt::format("the exhibits or files of {} are missing: {}", claim.id, error.what()));
  }
  for (const Attachment& file : evidence.files) result.files.push_back(file.file_name);
  return evidence;
}

}  // namespace

Evidence gather_evidence(std::vector<ClaimResult>& results, Effort effort) {
  std::vector<Evidence> parts(results.size());
  Progress progress("exhibits and certificates", results.size());
  for_each_index(results.size(), [&](std::size_t index) {
    parts[index] = evidence_for(results[index], effort);
    progress.advance();
  });
  Evidence all;
  for (Evidence& part : parts) {
    std::ranges::move(part.files, std::back_inserter(all.files));
    std::ranges::move(part.notes, std::back_inserter(all.notes));
    std::ranges::move(part.failures, std::back_inserter(all.failures));
  }
  return all;
}

}  // namespace mbt::runner
