// Lists the statements of the paper that no claim covers, so that a report does not promise too
// much.
#pragma once

#include "verify/results.hpp"

namespace mbt {

std::vector<Unchecked> unchecked_in_paper();

}  // namespace mbt
