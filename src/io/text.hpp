// Helpers that put a user's text into a message. That text may be long, mistyped, or hold codes
// that a terminal would obey.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace mbt {

/// The text with its control characters spelled out, as in \x1b.
std::string printable(std::string_view text);

/// The text made printable, cut short if it is long, and put between single quotes.
std::string in_quotes(std::string_view text);

/// " Did you mean 'x'?" for the closest of `known`, or nothing if none is close.
std::string did_you_mean(std::string_view typed, const std::vector<std::string>& known);

/// A message such as "unknown key 'cots'. Did you mean 'cost'?" If no name in `known` is close, and
/// there are few, it lists them all.
std::string unknown_name_message(std::string_view what, std::string_view typed,
                                 const std::vector<std::string>& known);

/// "file:3: problem", or "file: problem" if `line` is 0.
std::string at_line(std::string_view origin, int line, std::string_view problem);

/// The text as one word for a POSIX shell, in quotes if it needs them.
std::string shell_word(std::string_view text);

std::string join(const std::vector<std::string>& parts, std::string_view separator = ", ");

/// The number with commas between its thousands, as in "1,724".
std::string grouped(std::uint64_t count);

/// The count with its noun, as in "1 case" and "2 cases".
std::string counted(std::uint64_t count, std::string_view noun);

/// The text without white space, no-break spaces included, at either end.
std::string_view trim(std::string_view text);

/// Changes ASCII letters only, so that the result does not depend on the locale.
std::string lower_case(std::string_view text);

}  // namespace mbt
