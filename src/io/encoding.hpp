// The one place where bytes become text.
#pragma once

#include <string>
#include <string_view>

namespace mbt {

/// UTF-8 with "\n" line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32 or Windows-1252.
/// Throws InputError on what is too large, or no text in any of these.
std::string decode_text(std::string_view bytes, const std::string& origin);

}  // namespace mbt
