// Quotes Coq statements for the report, together with the definitions needed to read them.
#pragma once

#include <string>
#include <vector>

#include "verify/coq_driver/sources.hpp"

namespace mbt::formal {

/// Returns the definitions of `names` in `module`, and the other definitions of that file that they
/// use, each with its comment and in the file's order. It is empty if none of `names` is defined.
std::string statement_text(const Sources& sources, const std::vector<std::string>& names,
                           const std::string& module = "Statements");

}  // namespace mbt::formal
