// The tie rules that a check ranges over, and how a violation remembers its own.
#pragma once

#include <mbt/algorithms.hpp>
#include <mbt/claim.hpp>
#include <string>
#include <vector>

namespace mbt::paper {

/// The rules that the case names. Otherwise the defaults, then their reverse, then one of the six
/// mixtures; which one depends on the size, so a suite meets them all. Figures use the first.
std::vector<TieRules> tie_rules_for(const Case& given);

/// Says where a violation happened, if there is one, and pins its tie rules for a replay.
void locate(Violation* violation, std::string context, const TieRules& ties);

}  // namespace mbt::paper
