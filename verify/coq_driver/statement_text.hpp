// The part of Statements.v that a reader needs for some of its statements.
#pragma once

#include <string>
#include <vector>

#include "verify/coq_driver/sources.hpp"

namespace mbt::formal {

/// The paragraphs that define `names`, and those of the file's definitions that they use, each with
/// its comment and in the file's order. Empty if there are none.
std::string statement_text(const Sources& sources, const std::vector<std::string>& names);

}  // namespace mbt::formal
