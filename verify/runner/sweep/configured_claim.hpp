// A claim together with the settings that it is run under. All of the runner calls checks through
// it.
#pragma once

#include "verify/results.hpp"

namespace mbt::runner {

class ConfiguredClaim {
 public:
  /// Fills in the constant. Throws InputError on a mutant or a constant that the claim lacks.
  ConfiguredClaim(const Claim& claim, CheckSettings settings);

  const Claim& claim() const { return *claim_; }
  const CheckSettings& settings() const { return settings_; }
  /// As the claim's own functions get them: a mutant that is only a constant has no name there.
  CheckSettings settings_for_claim() const;

  Outcome operator()(const Case& given) const;
  /// Empty if the claim is not about the case, or has no answer on it. For trying edited cases.
  std::optional<Outcome> attempt(const Case& given) const;

  /// Decides again, with the plain solvers, the part of the case in which `found` happened. Empty
  /// unless they find the same inequality violated.
  std::optional<Counterexample> confirm(const Case& given, const Violation& found) const;

 private:
  const Claim* claim_;
  CheckSettings settings_;
  bool mutant_is_constant_ = false;
};

bool is_worse(const Figure& figure, const Rational& value, const Rational& other);

/// What check_limits() would throw. Then all work must end, not just one case that was too large.
std::optional<std::string> limit_reached();

}  // namespace mbt::runner
