// Each of the 14 cases as the trees before and after a real run, on three variables.
#pragma once

#include <mbt/exhibit.hpp>
#include <vector>

namespace mbt::surgery {

std::vector<Exhibit> case_pictures();

}  // namespace mbt::surgery
