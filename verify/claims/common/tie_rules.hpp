// The paper leaves ties open, so the checks run under several rules for breaking them. A violation
// records the rules under which it occurred, so that it can be replayed.
#pragma once

#include <mbt/algorithms.hpp>
#include <mbt/claim.hpp>
#include <string>
#include <vector>

namespace mbt::paper {

/// Returns the tie rules to check. If the case names its rules, only those are returned. Otherwise
/// there are three: the defaults, their reverse, and one of the six mixtures of the two. The
/// mixture depends on the instance's size, so a suite meets all six. Figures use the defaults, so
/// that the commands `evaluate` and `frontier` reproduce them.
std::vector<TieRules> tie_rules_for(const Case& given);

/// Records in a violation where it happened and under which tie rules. A null one is ignored.
void locate(Violation* violation, std::string context, const TieRules& ties);

}  // namespace mbt::paper
