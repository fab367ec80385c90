// The one place where bytes become text.
#pragma once

#include <string>
#include <string_view>

#include "src/io/input_limits.hpp"

namespace mbt {

/// UTF-8 with "\n" line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32 or Windows-1252.
/// Throws InputError on what is too large, or no text in any of these.
std::string decode_text(std::string_view bytes, const std::string& origin,
                        std::size_t most_bytes = kMaxFileBytes);

/// Whether decode_text() can only guess the code page.
bool is_encoding_guessed(std::string_view bytes);

/// A key that is equal for names that a person would take for the same. It ignores case, accents
/// however they are composed, the width of letters, spaces, leading zeros and a final full stop.
std::string likeness_of(std::string_view name);

}  // namespace mbt
