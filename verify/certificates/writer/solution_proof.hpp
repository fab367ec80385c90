// The certificate that `solve` writes. Claims do not use it, since it may rest on a theorem.
#pragma once

#include <mbt/instance.hpp>
#include <string>

namespace mbt {

/// Of the kind `classical_cost` where that applies and a table would be large, and otherwise
/// `optimal_cost`. Throws as certificate_text() does.
std::string solution_certificate(const Instance& instance);

}  // namespace mbt
