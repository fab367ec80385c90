#include "verify/runner/sweep/configured_claim.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <new>
#include <utility>

#include "src/core/giving_up.hpp"
#include "src/core/recheck.hpp"
#include "src/core/unfolding.hpp"
#include "src/io/instance_json.hpp"
#include "src/io/text.hpp"

namespace mbt::runner {
namespace {

const Mutant& find_mutant(const Claim& claim, const std::string& name) {
  const auto found = std::ranges::find(claim.mutants, name, &Mutant::name);
  if (found != claim.mutants.end()) return *found;
  if (claim.mutants.empty()) throw InputError(fmt::format("{} has no mutants", claim.id));
  std::vector<std::string> known;
  known.reserve(claim.mutants.size());
  for (const Mutant& mutant : claim.mutants) known.push_back(mutant.name);
  throw InputError(fmt::format("{}: {}", claim.id, unknown_name_message("mutant", name, known)));
}

/// This is weaker than validate(), since a strategy that tests a variable twice can be the very
/// evidence that a claim fails.
bool tests_only_variables_of(const Instance& instance, const Strategy& strategy) {
  for (NodeId id = 0; id < strategy.size(); ++id) {
    const Strategy::Node& node = strategy.node(id);
    if (node.kind == Strategy::Kind::Test && node.variable >= instance.size()) return false;
  }
  return true;
}

/// Small instances are spelled out, so that the user can run the check on them.
std::string crash_message(const std::exception& cause, const Instance& instance) {
  constexpr int kMostVariablesShown = 24;
  return fmt::format(
      "THE CHECK CRASHED: {}; the instance has {}{}", cause.what(),
      counted(instance.size(), "variable"),
      instance.size() > kMostVariablesShown ? "" : ": " + to_json(instance).dump_line());
}

}  // namespace

CheckCrashed::CheckCrashed(const std::exception& cause, const Case& given)
    : std::runtime_error(crash_message(cause, given.instance)) {}

ConfiguredClaim::ConfiguredClaim(const Claim& claim, CheckSettings settings)
    : claim_(&claim), settings_(std::move(settings)) {
  if (!settings_.mutant.empty()) {
    const Mutant& mutant = find_mutant(claim, settings_.mutant);
    mutant_is_constant_ = mutant.constant.has_value();
    if (mutant_is_constant_) {
      if (settings_.constant && *settings_.constant != *mutant.constant) {
        throw InputError(fmt::format("the mutant '{}' is the constant {}, so it takes no other",
                                     mutant.name, to_string(*mutant.constant)));
      }
      settings_.constant = mutant.constant;
    }
  }
  if (settings_.constant && !claim.constant && !mutant_is_constant_) {
    throw InputError(fmt::format("{} has no constant to replace", claim.id));
  }
  if (!settings_.constant) settings_.constant = claim.constant;
  if (claim.constant_is_positive && settings_.constant && *settings_.constant <= 0) {
    throw InputError(fmt::format("the constant of {} must be above 0, and {} is not", claim.id,
                                 to_display(*settings_.constant)));
  }
}

CheckSettings ConfiguredClaim::settings_for_claim() const {
  CheckSettings given = settings_;
  if (mutant_is_constant_) given.mutant.clear();
  return given;
}

Outcome ConfiguredClaim::operator()(const Case& given) const {
  check_limits();
  const GivingUpWatch giving_up;
  Outcome outcome = claim_->check(given, settings_for_claim());
  if (giving_up.noted()) outcome.tallies[kGaveUpTally] = 1;
  // A case that did fail was binding, even if the claim's own rule for that is too cautious.
  if (outcome.violation && outcome.cases > 0 && outcome.binding_cases == 0)
    outcome.binding_cases = 1;
  return outcome;
}

Outcome ConfiguredClaim::attempt(const Case& given) const {
  try {
    return (*this)(given);
  } catch (const std::exception& error) {
    if (is_refusal(error)) return skipped_as(kOutsideClaimTally);
    if (!is_limit(error)) throw CheckCrashed(error, given);
    check_limits();
    return skipped_as(kOverLimitTally);
  }
}

std::optional<SecondOpinion> ConfiguredClaim::second_opinion(const Case& given) const {
  constexpr double kWorkAllowed = 2e6;
  CheckSettings plain = settings_for_claim();
  plain.solver = Solver::Plain;
  Recheck recheck(kWorkAllowed, Recheck::Purpose::Confirmation);
  Outcome outcome = claim_->check(given, plain);
  if (recheck.disputed()) return std::nullopt;
  return SecondOpinion{std::move(outcome),
                       {recheck.unchecked().begin(), recheck.unchecked().end()}};
}

std::optional<Counterexample> ConfiguredClaim::confirm(const Case& given,
                                                       const Violation& found) const {
  Case witness = given;
  for (const auto& [name, value] : found.parameters) witness.parameters[name] = value;
  if (found.input_strategy) witness.strategy = found.input_strategy;

  std::optional<SecondOpinion> second = second_opinion(witness);
  if (!second) return std::nullopt;
  std::optional<Violation>& again = second->outcome.violation;
  if (!again || again->inequality.name != found.inequality.name || again->inequality.holds()) {
    return std::nullopt;
  }
  // Reports name a strategy's tests by the variables of the instance.
  for (const NamedStrategy& shown : again->strategies) {
    if (!tests_only_variables_of(witness.instance, shown.strategy)) {
      throw std::logic_error(
          fmt::format("the strategy {} is not one for the instance", in_quotes(shown.label)));
    }
  }
  return Counterexample{.claim = claim_->id,
                        .settings = settings_,
                        .witness = std::move(witness),
                        .violation = std::move(*again),
                        .unconfirmed = std::move(second->unconfirmed)};
}

Outcome skipped_as(const char* tally) { return {.tallies = {{tally, 1}}}; }

bool is_refusal(const std::exception& error) {
  return dynamic_cast<const InputError*>(&error) != nullptr &&
         dynamic_cast<const FaultyStrategy*>(&error) == nullptr;
}

bool is_limit(const std::exception& error) {
  return dynamic_cast<const LimitError*>(&error) != nullptr ||
         dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
}

bool is_worse(const Figure& figure, const Rational& value, const Rational& other) {
  return figure.worse == Figure::Worse::Higher ? value > other : value < other;
}

std::optional<std::string> limit_reached() {
  try {
    check_limits();
    return std::nullopt;
  } catch (const LimitError& error) {
    return error.what();
  }
}

}  // namespace mbt::runner
