#include "verify/certificates/writer/solution_proof.hpp"

#include <fmt/format.h>

#include "enumerators/partition/classical/classical.hpp"
#include "enumerators/reference/plain/symmetry.hpp"
#include "verify/certificates/writer/certificate.hpp"
#include "verify/certificates/writer/normal_form.hpp"
#include "verify/certificates/writer/pieces.hpp"

namespace mbt {

std::string solution_certificate(const Instance& instance) {
  constexpr double kMostStatesInTable = 1e6;
  constexpr int kMostVariablesChecked = 5000;
  if (!classical::applies(instance) || instance.size() > kMostVariablesChecked ||
      plain::count_states(plain::class_families(instance)) <= kMostStatesInTable) {
    return certificate_text(instance, {CertificateRequest::Kind::OptimalCost});
  }
  return fmt::format(
      "{{\"format\": 1, \"kind\": \"classical_cost\",\n \"instance\": {},\n \"value\": {}}}\n",
      certificates::normal_form(instance).json,
      certificates::number_json(classical::optimal_cost(instance).cost));
}

}  // namespace mbt
