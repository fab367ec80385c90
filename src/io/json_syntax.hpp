// The only functions that call nlohmann/json. Other code uses json.hpp.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "src/io/json.hpp"

namespace mbt {

/// `text` comes from decode_text().
JsonInput parse_decoded_json(std::string_view text, const std::string& origin);

/// Python writes NaN, Infinity and -Infinity, which JSON lacks. This returns the text with those
/// words in quotes, or nothing if the text has none.
std::optional<std::string> with_non_finite_quoted(std::string_view text);

/// `text` as a JSON string, escaped and in quotes. Bytes that are not UTF-8 become U+FFFD.
std::string json_string_literal(std::string_view text);

}  // namespace mbt
