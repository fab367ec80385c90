// A strategy as text: one numbered line per node, from the root down, which suits a DAG as well as
// a tree and can be cut off anywhere.
#pragma once

#include <mbt/strategy.hpp>
#include <string>
#include <vector>

namespace mbt::report {

/// Such as "1. test x2: 0 -> f = 0, 1 -> line 2". After `most` lines, one more counts the rest.
std::vector<std::string> strategy_lines(const Strategy& strategy, const Instance& instance,
                                        std::size_t most);

}  // namespace mbt::report
