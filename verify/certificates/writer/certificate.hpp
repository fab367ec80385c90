// Writes proofs of optima in the format of docs/certificates.md.
#pragma once

#include <mbt/claim.hpp>
#include <string>

namespace mbt {

inline constexpr std::size_t kMaxCertificateBytes = std::size_t{1} << 30U;

/// Throws InputError unless the instance is a partition matroid, and LimitError, before any long
/// work and with the estimated size, if the text would be longer than `max_bytes`.
std::string certificate_text(const Instance& instance, const CertificateRequest& request,
                             std::size_t max_bytes = kMaxCertificateBytes);

}  // namespace mbt
