// The certificate that `solve` writes. Claims do not use this function, since its certificate may
// assume a classical theorem.
#pragma once

#include <mbt/instance.hpp>
#include <string>

namespace mbt {

/// A `classical_cost` certificate if a classical theorem applies and a table would be large, and
/// otherwise an `optimal_cost` certificate. Throws as certificate_text() does.
std::string solution_certificate(const Instance& instance);

}  // namespace mbt
