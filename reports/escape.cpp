#include "reports/escape.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "src/io/characters.hpp"
#include "src/io/text.hpp"

namespace mbt::report {
namespace {

/// The code point of one well-formed UTF-8 character of two bytes or more.
char32_t code_point_of(std::string_view character) {
  char32_t code = static_cast<unsigned char>(character.front()) & (0x7FU >> character.size());
  for (const char next : character.substr(1)) {
    code = (code << 6U) | (static_cast<unsigned char>(next) & 0x3FU);
  }
  return code;
}

/// The length of the first character, or 0 if it is not UTF-8 or not allowed in XML.
std::size_t character_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return 1;
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return 0;
  if (!std::ranges::all_of(text.substr(1, length - 1), continues_character)) return 0;
  const char32_t code = code_point_of(text.substr(0, length));
  const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  return overlong || surrogate || code == 0xFFFE || code == 0xFFFF || code > 0x10FFFF ? 0 : length;
}

/// Whether Markdown could read this character as syntax. Only such characters are escaped, so that
/// the file stays readable as plain text.
bool is_markdown_syntax(std::string_view text, std::size_t at) {
  const char before = at == 0 ? ' ' : text[at - 1];
  const char after = at + 1 == text.size() ? ' ' : text[at + 1];
  switch (text[at]) {
    case '_':
      return !is_alphanumeric(before) || !is_alphanumeric(after);
    case '<':
      return after != ' ' && after != '=';
    case '>':
    case '+':
    case '-':
    case '=':
      return at == 0;
    case '.':
    case ')':
      return after == ' ' && text.find_first_not_of("0123456789") == at;
    default:
      return std::string_view("\\`*[]|&~$#").find(text[at]) != std::string_view::npos;
  }
}

}  // namespace

std::string plain(std::string_view text) {
  std::string valid;
  while (!text.empty()) {
    const std::size_t length = character_length(text);
    if (length == 0) valid += fmt::format("\\x{:02x}", static_cast<unsigned char>(text.front()));
    valid += text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return printable(valid);
}

std::string xml(std::string_view text) {
  std::string result;
  for (const char letter : plain(text)) {
    switch (letter) {
      case '&':
        result += "&amp;";
        break;
      case '<':
        result += "&lt;";
        break;
      case '>':
        result += "&gt;";
        break;
      case '"':
        result += "&quot;";
        break;
      case '\'':
        result += "&#39;";
        break;
      default:
        result += letter;
    }
  }
  return result;
}

std::string markdown(std::string_view text) {
  const std::string shown = plain(trim(text));
  std::string result;
  for (std::size_t at = 0; at < shown.size(); ++at) {
    if (is_markdown_syntax(shown, at)) result += '\\';
    result += shown[at];
  }
  return result;
}

std::string markdown_code(std::string_view text) {
  const std::string shown = plain(text);
  // Markdown has no escapes inside a code span. Text with a character that could end the span or
  // its table cell is therefore written as ordinary text.
  if (shown.empty() || shown.find_first_of("`|") != std::string::npos) return markdown(text);
  return "`" + shown + "`";
}

std::string tex(std::string_view text) {
  // The empty group after a hyphen keeps TeX from joining two of them into a dash.
  static const std::map<std::string_view, std::string_view> kCommands{{"\\", "\\textbackslash{}"},
                                                                      {"{", "\\{"},
                                                                      {"}", "\\}"},
                                                                      {"$", "\\$"},
                                                                      {"&", "\\&"},
                                                                      {"#", "\\#"},
                                                                      {"%", "\\%"},
                                                                      {"_", "\\_"},
                                                                      {"^", "\\textasciicircum{}"},
                                                                      {"~", "\\textasciitilde{}"},
                                                                      {"-", "-{}"},
                                                                      {"`", "\\textasciigrave{}"},
                                                                      {"<", "$<$"},
                                                                      {">", "$>$"},
                                                                      {"≤", "$\\le$"},
                                                                      {"≥", "$\\ge$"},
                                                                      {"≈", "$\\approx$"},
                                                                      {"·", "$\\cdot$"},
                                                                      {"−", "$-$"},
                                                                      {"…", "\\dots{}"},
                                                                      {"“", "``"},
                                                                      {"”", "''"},
                                                                      {"α", "$\\alpha$"},
                                                                      {"γ", "$\\gamma$"},
                                                                      {"ε", "$\\varepsilon$"},
                                                                      {"θ", "$\\theta$"},
                                                                      {"μ", "$\\mu$"},
                                                                      {"σ", "$\\sigma$"},
                                                                      {"Γ", "$\\Gamma$"},
                                                                      {"Ω", "$\\Omega$"},
                                                                      {"²", "\\textsuperscript{2}"},
                                                                      {"ℓ", "$\\ell$"}};
  const std::string shown = plain(text);
  std::string result;
  for (std::string_view rest = shown; !rest.empty();) {
    const std::string_view character = rest.substr(0, character_length(rest));
    rest.remove_prefix(character.size());
    // In UTF-8 the accented letters of Latin-1, which pdflatex knows, all start with this byte.
    const bool typesets = character.size() == 1 || character.front() == '\xC3';
    if (const auto command = kCommands.find(character); command != kCommands.end()) {
      result += command->second;
    } else if (typesets) {
      result += character;
    } else {
      result += fmt::format("[U+{:04X}]", static_cast<std::uint32_t>(code_point_of(character)));
    }
  }
  return result;
}

std::string dot_label(std::string_view text) {
  std::string result;
  for (const char letter : plain(text)) {
    if (letter == '"' || letter == '\\') result += '\\';
    result += letter;
    // Graphviz decodes HTML entities in labels, so an ampersand must be written as one.
    if (letter == '&') result += "amp;";
  }
  return result;
}

std::string relative_url(std::string_view path) {
  std::string result;
  for (const char letter : path) {
    const bool safe = is_alphanumeric(letter) || letter == '-' || letter == '.' || letter == '_' ||
                      (letter == '/' && !result.empty());
    result +=
        safe ? std::string(1, letter) : fmt::format("%{:02X}", static_cast<unsigned char>(letter));
  }
  return result;
}

}  // namespace mbt::report
