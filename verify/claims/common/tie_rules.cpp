#include "verify/claims/common/tie_rules.hpp"

#include <fmt/format.h>

#include <utility>

namespace mbt::paper {

namespace {

// Bits 0, 1 and 2 reverse the ties among variables, classes and nodes.
constexpr const char* kReversedTies = "reversed_ties";
constexpr int kAllReversed = 7;

TieRules rules_of(int bits) {
  const auto order = [bits](int bit) {
    return (bits & bit) != 0 ? TieOrder::LaterFirst : TieOrder::EarlierFirst;
  };
  return {.variables = order(1), .classes = order(2), .pruning = order(4)};
}

int bits_of(const TieRules& ties) {
  const auto bit = [](TieOrder order, int value) {
    return order == TieOrder::LaterFirst ? value : 0;
  };
  return bit(ties.variables, 1) + bit(ties.classes, 2) + bit(ties.pruning, 4);
}

}  // namespace

std::vector<TieRules> tie_rules_for(const Case& given) {
  const auto pinned = given.parameters.find(kReversedTies);
  if (pinned == given.parameters.end()) {
    return {rules_of(0), rules_of(kAllReversed), rules_of(1 + given.instance.size() % 6)};
  }
  const Rational& bits = pinned->second;
  if (bits.get_den() != 1 || bits < 0 || bits > kAllReversed) {
    throw InputError(fmt::format("the parameter {} is {}, but must be a whole number from 0 to {}",
                                 kReversedTies, to_display(bits), kAllReversed));
  }
  return {rules_of(static_cast<int>(bits.get_num().get_si()))};
}

void locate(Violation* violation, std::string context, const TieRules& ties) {
  if (violation == nullptr) return;
  violation->context = std::move(context);
  if (bits_of(ties) != 0) violation->context += ", with ties not broken by the default rules";
  violation->parameters[kReversedTies] = bits_of(ties);
}

}  // namespace mbt::paper
