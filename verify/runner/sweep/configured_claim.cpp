#include "verify/runner/sweep/configured_claim.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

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

/// Not validate(): a strategy may be the evidence just because it tests a variable twice.
bool tests_only_variables_of(const Instance& instance, const Strategy& strategy) {
  for (NodeId id = 0; id < strategy.size(); ++id) {
    const Strategy::Node& node = strategy.node(id);
    if (node.kind == Strategy::Kind::Test && node.variable >= instance.size()) return false;
  }
  return true;
}

}  // namespace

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
  Outcome outcome = claim_->check(given, settings_for_claim());
  // A claim's rule for what binds may be too cautious, but what did fail could have.
  if (outcome.violation && outcome.cases > 0 && outcome.binding_cases == 0)
    outcome.binding_cases = 1;
  return outcome;
}

std::optional<Outcome> ConfiguredClaim::attempt(const Case& given) const {
  try {
    return (*this)(given);
  } catch (const std::exception&) {
    check_limits();
    return std::nullopt;
  }
}

std::optional<Counterexample> ConfiguredClaim::confirm(const Case& given,
                                                       const Violation& found) const {
  Case witness = given;
  for (const auto& [name, value] : found.parameters) witness.parameters[name] = value;
  if (found.input_strategy) witness.strategy = found.input_strategy;

  CheckSettings plain = settings_for_claim();
  plain.solver = Solver::Plain;
  std::optional<Violation> again = claim_->check(witness, plain).violation;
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
  return Counterexample{claim_->id, settings_, std::move(witness), std::move(*again)};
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
