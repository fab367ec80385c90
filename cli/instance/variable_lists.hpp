// The lists of variables that a user types after --order and --known.
#pragma once

#include <mbt/io.hpp>
#include <optional>
#include <string_view>

#include "workbench/choice.hpp"

namespace mbt::cli {

/// Whether a word such as "pass", "1" or "no" says that a variable is active. The result is empty
/// for a word that is no outcome.
std::optional<bool> parse_answer(std::string_view line);

// In both lists, a link of a network may be named by its ends in either order, as "3-2". Both throw
// InputError.
workbench::Order parse_order(std::string_view list, const Reading& reading);
Assignment parse_known(std::string_view list, const Reading& reading);

}  // namespace mbt::cli
