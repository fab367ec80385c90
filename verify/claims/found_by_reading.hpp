// Faults in the paper's arguments that we found by reading, and that no computation can confirm.
// They are model-labelled, a term that docs/verdicts.md explains.
#pragma once

#include <vector>

#include "verify/results.hpp"

namespace mbt {

std::vector<ReadingFinding> found_by_reading();

}  // namespace mbt
