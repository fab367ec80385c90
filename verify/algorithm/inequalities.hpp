// What the checks of this folder share: comparisons with e, and the tie rules that they range over.
#pragma once

#include <functional>
#include <mbt/algorithms.hpp>
#include <mbt/claim.hpp>
#include <string>
#include <vector>

namespace mbt::algorithm {

/// Outcome::require for an inequality in e, which must be monotone in e. A violation shows its two
/// sides at a rational within 10^-12 of e that gives the same answer.
Violation* require_with_e(Outcome& outcome,
                          const std::function<Inequality(const Rational& e)>& inequality);

/// The answer of a monotone `comparison` on e itself.
bool holds_for_e(const std::function<bool(const Rational& e)>& comparison);

/// Good enough to draw, and for nothing else.
Rational e_for_display();

Rational two_to_the(int exponent);

/// The rules that the case names. Otherwise the defaults, then their reverse, then one of the six
/// mixtures; which one depends on the size, so a suite meets them all. Figures use the first.
std::vector<TieRules> tie_rules_for(const Case& given);

/// "x1=0,x4=1".
std::string describe(const Instance& instance, const Assignment& known);

/// Says where a violation happened, if there is one, and pins its tie rules for a replay.
void locate(Violation* violation, std::string context, const TieRules& ties);

}  // namespace mbt::algorithm
