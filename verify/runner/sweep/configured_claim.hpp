// A claim together with the settings that it is run under. The runner calls every check through
// this class, which is therefore the one place that says what an exception from a check means.
#pragma once

#include <stdexcept>

#include "verify/results.hpp"

namespace mbt::runner {

/// A check threw something that means neither "not about this instance" nor a limit.
struct CheckCrashed : std::runtime_error {
  CheckCrashed(const std::exception& cause, const Case& given);
};

/// What the plain solvers find on a case.
struct SecondOpinion {
  Outcome outcome;
  /// The quantities that only one implementation computed even so, in words.
  std::vector<std::string> unconfirmed;
};

class ConfiguredClaim {
 public:
  /// Fills in the constant. Throws InputError on a mutant or a constant that the claim lacks.
  ConfiguredClaim(const Claim& claim, CheckSettings settings);

  const Claim& claim() const { return *claim_; }
  const CheckSettings& settings() const { return settings_; }
  /// The settings that the claim's own functions are given. A mutant that only changes the constant
  /// reaches them as that constant, without its name.
  CheckSettings settings_for_claim() const;

  /// Runs the check, and lets all of its exceptions through.
  Outcome operator()(const Case& given) const;
  /// Runs the check on a case that the runner made up. If the claim is not about the case, or the
  /// case alone is too large, the outcome is a skip. Throws LimitError once all work must end, and
  /// CheckCrashed for any other failure.
  Outcome attempt(const Case& given) const;

  /// Runs the check with the plain solvers. A tuned solver that the check calls all the same is
  /// compared with its twin; if the two differ, the result is empty.
  std::optional<SecondOpinion> second_opinion(const Case& given) const;
  /// Gets a second opinion on the part of the case in which `found` happened. Empty unless that
  /// finds the same inequality violated.
  std::optional<Counterexample> confirm(const Case& given, const Violation& found) const;

 private:
  const Claim* claim_;
  CheckSettings settings_;
  bool mutant_is_constant_ = false;
};

/// The outcome of an instance that was not decided. `tally` says why.
Outcome skipped_as(const char* tally);

/// Whether an exception from a check means "the claim is not about this instance".
bool is_refusal(const std::exception& error);
/// Whether an exception from a check means that time or memory ran out.
bool is_limit(const std::exception& error);

/// Whether `value` is closer to failing the claim than `other`.
bool is_worse(const Figure& figure, const Rational& value, const Rational& other);

/// The message that check_limits() would throw, if any. Such a limit ends all work, unlike a
/// LimitError about one case that is too large.
std::optional<std::string> limit_reached();

}  // namespace mbt::runner
