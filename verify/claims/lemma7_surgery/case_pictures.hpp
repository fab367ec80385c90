// Each of the 14 cases as the trees before and after a real run, on three variables.
#pragma once

#include <mbt/exhibit.hpp>
#include <vector>

namespace mbt::paper {

std::vector<Exhibit> case_pictures();

}  // namespace mbt::paper
