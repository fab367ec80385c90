// A strategy as text: one numbered line per node, from the root down, which suits a DAG as well as
// a tree and can be cut off anywhere.
#pragma once

#include <mbt/strategy.hpp>
#include <string>
#include <vector>

namespace mbt::report {

/// Lines such as "1. test x2: 0 -> f = 0, 1 -> line 2". After `most` of them, a last line says how
/// many nodes were left out.
std::vector<std::string> strategy_lines(const Strategy& strategy, const Instance& instance,
                                        std::size_t most);

}  // namespace mbt::report
