// Kinds of bytes in UTF-8 text. Unlike those of <cctype>, these tests do not depend on the locale.
#pragma once

#include <algorithm>
#include <string_view>

namespace mbt {

constexpr bool is_ascii_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_small_letter(char byte) { return byte >= 'a' && byte <= 'z'; }
constexpr bool is_ascii_letter(char byte) {
  return is_small_letter(byte) || (byte >= 'A' && byte <= 'Z');
}
constexpr bool is_alphanumeric(char byte) { return is_ascii_letter(byte) || is_ascii_digit(byte); }

/// Whether the byte is the second or a later one of a UTF-8 character.
constexpr bool continues_character(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

/// Whether the text is one digit or more, and nothing else.
constexpr bool is_all_digits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_ascii_digit);
}

}  // namespace mbt
