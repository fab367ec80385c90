// Faults in the paper's arguments that no check can refute. They are model-labelled.
#pragma once

#include <vector>

#include "verify/results.hpp"

namespace mbt {

std::vector<ReadingFinding> found_by_reading();

}  // namespace mbt
