// Users' text inside messages: it may be long, mistyped, or hold codes that a terminal would obey.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace mbt {

/// With control characters spelled out, as in \x1b.
std::string printable(std::string_view text);

/// Printable, cut short if long, and between single quotes.
std::string in_quotes(std::string_view text);

/// " Did you mean 'x'?" for the closest of `known`, or nothing if none is close.
std::string did_you_mean(std::string_view typed, const std::vector<std::string>& known);

/// "unknown key 'cots'. Did you mean 'cost'?" If none is close and they are few, it lists `known`.
std::string unknown_name_message(std::string_view what, std::string_view typed,
                                 const std::vector<std::string>& known);

/// "file:3: problem", or "file: problem" if `line` is 0.
std::string at_line(std::string_view origin, int line, std::string_view problem);

/// As one word of a POSIX shell's command line.
std::string shell_word(std::string_view text);

std::string join(const std::vector<std::string>& parts, std::string_view separator = ", ");

/// "1,724".
std::string grouped(std::uint64_t count);

/// "1 case", "2 cases".
std::string counted(std::uint64_t count, std::string_view noun);

/// Without white space, no-break spaces included, at either end.
std::string_view trim(std::string_view text);

/// ASCII letters only, so that the result does not depend on the locale.
std::string lower_case(std::string_view text);

}  // namespace mbt
