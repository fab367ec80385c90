// A partition instance as a table with one row for each variable.
#pragma once

#include <mbt/instance.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace mbt {

/// `text` comes from decode_text(). Empty if no line of it looks like the header.
std::optional<Instance> instance_from_csv(std::string_view text, const std::string& origin);

}  // namespace mbt
