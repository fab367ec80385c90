// What the instance commands print with --json. docs/commands.md lists the keys, which are fixed.
#pragma once

#include "src/io/json.hpp"
#include "workbench/answers.hpp"

namespace mbt {

Json solution_json(const workbench::Solution& solution, const Instance& instance);
Json frontier_json(const workbench::Frontier& frontier);
/// Estimates stand under the key `estimate` and are numbers, so no script takes one for exact.
Json figures_json(const workbench::Figures& figures);

}  // namespace mbt
