// The part of a file of statements that a reader needs in order to understand some of them.
#pragma once

#include <string>
#include <vector>

#include "verify/coq_driver/sources.hpp"

namespace mbt::formal {

/// The paragraphs that define `names`, and those of the file's definitions that they use, each with
/// its comment and in the file's order. Empty if there are none.
std::string statement_text(const Sources& sources, const std::vector<std::string>& names,
                           const std::string& module = "Statements");

}  // namespace mbt::formal
