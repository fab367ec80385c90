// What the paper says that no claim covers. A report that left it out would promise too much.
#pragma once

#include "verify/results.hpp"

namespace mbt {

std::vector<Unchecked> unchecked_in_paper();

}  // namespace mbt
