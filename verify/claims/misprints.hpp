// Slips of the pen in the paper, for the authors. No computation decides them, so none is a claim.
#pragma once

#include "verify/results.hpp"

namespace mbt {

std::vector<Misprint> misprints_in_paper();

}  // namespace mbt
