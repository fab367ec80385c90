// What `solve`, `frontier` and `evaluate` show to people.
#pragma once

#include <mbt/exhibit.hpp>
#include <string>

#include "workbench/answers.hpp"

namespace mbt {

std::string solution_text(const workbench::Solution& solution, const Instance& instance);
std::string frontier_text(const workbench::Frontier& frontier);
std::string figures_text(const workbench::Figures& figures);

Chart frontier_chart(const workbench::Frontier& frontier);

}  // namespace mbt
