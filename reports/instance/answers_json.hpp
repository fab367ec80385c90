// What the instance commands print with --json. docs/commands.md lists the keys, which are fixed.
#pragma once

#include "src/io/json.hpp"
#include "workbench/answers.hpp"

namespace mbt {

Json solution_json(const workbench::Solution& solution, const Instance& instance);
Json frontier_json(const workbench::Frontier& frontier);
/// Estimates stand under the key `estimate`, as JSON numbers where exact values are strings, so
/// that a script cannot mistake an estimate for an exact value.
Json figures_json(const workbench::Figures& figures);

}  // namespace mbt
