#include "reports/formulas.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "reports/escape.hpp"
#include "src/io/characters.hpp"

namespace mbt::report {
namespace {

/// Removes the next token from the front of `rest` and returns it. A token is a word, a number, a
/// group without its braces, or one character.
std::string_view take_token(std::string_view& rest) {
  if (rest.starts_with('{')) {
    const std::string_view group = rest.substr(1, rest.find('}') - 1);
    rest.remove_prefix(std::min(rest.size(), group.size() + 2));
    return group;
  }
  const auto belongs = is_ascii_letter(rest.front())  ? is_ascii_letter
                       : is_ascii_digit(rest.front()) ? is_ascii_digit
                                                      : continues_character;
  const std::string_view token(rest.begin(),
                               std::find_if_not(rest.begin() + 1, rest.end(), belongs));
  rest.remove_prefix(token.size());
  return token;
}

/// If `rest` starts with `sign`, which is _ or ^, removes the index or exponent and returns it.
std::string_view take_script(std::string_view& rest, char sign) {
  if (rest.size() < 2 || rest.front() != sign) return {};
  rest.remove_prefix(1);
  return take_token(rest);
}

std::string token_mathml(std::string_view token) {
  if (is_ascii_digit(token.front())) return fmt::format("<mn>{}</mn>", token);
  if (token == "E" || (is_ascii_letter(token.front()) && token.size() > 1)) {
    return fmt::format(R"(<mi mathvariant="normal">{}</mi>)", token);
  }
  if (is_ascii_letter(token.front()) || token == "μ" || token == "ℓ") {
    return fmt::format("<mi>{}</mi>", token);
  }
  // An ASCII asterisk sits high in the line, so as an exponent it would be raised twice.
  if (token == "*") return R"(<mi mathvariant="normal">∗</mi>)";
  if (std::string_view("()[]/″.").find(token) != std::string_view::npos) {
    return fmt::format(R"(<mo stretchy="false" lspace="0" rspace="0">{}</mo>)", token);
  }
  return fmt::format(R"(<mo form="infix">{}</mo>)", xml(token));
}

std::string row_mathml(std::string_view rest) {
  std::string row;
  while (!rest.empty()) {
    const std::string_view token = take_token(rest);
    if (token == " ") continue;
    const std::string_view index = take_script(rest, '_');
    const std::string_view exponent = take_script(rest, '^');
    std::string parts = token_mathml(token);
    for (const std::string_view script : {index, exponent}) {
      if (!script.empty()) parts += "<mrow>" + row_mathml(script) + "</mrow>";
    }
    const std::string tag =
        std::string(index.empty() ? "" : "sub") + (exponent.empty() ? "" : "sup");
    row += tag.empty() ? parts : fmt::format("<m{0}>{1}</m{0}>", tag, parts);
  }
  return row;
}

std::string row_markdown(std::string_view rest) {
  std::string row;
  while (!rest.empty()) {
    const std::string_view token = take_token(rest);
    const std::string_view index = take_script(rest, '_');
    const std::string_view exponent = take_script(rest, '^');
    row += token == "[" ? "\\[" : token;
    // An asterisk sits high in the line by itself, and needs no superscript.
    if (!exponent.empty()) row += exponent == "*" ? "\\*" : fmt::format("<sup>{}</sup>", exponent);
    if (!index.empty()) row += fmt::format("<sub>{}</sub>", index);
  }
  return row;
}

template <typename Words, typename Formula>
std::string typeset(std::string_view text, Words words, Formula formula) {
  std::string result;
  for (bool inside = false; !text.empty(); inside = !inside) {
    const std::string_view part = text.substr(0, text.find('$'));
    result += inside ? formula(part) : words(part);
    text.remove_prefix(std::min(text.size(), part.size() + 1));
  }
  return result;
}

/// Whether the word from `start` to `end` is joined to another, as in alpha-zero or l2.
bool is_part_of_name(std::string_view text, std::size_t start, std::size_t end) {
  const std::string_view after = text.substr(end);
  if (start > 1 && text[start - 1] == '-' && is_ascii_letter(text[start - 2])) return true;
  if (after.size() > 1 && after[0] == '-' && is_ascii_letter(after[1])) return true;
  return !after.empty() && is_ascii_digit(after[0]);
}

bool in_identifier(char sign) { return is_alphanumeric(sign) || sign == '_'; }

/// The length of the index or exponent after the sign at `at`, as in x_a1, mu_(l-1) or 2^l; 0 if
/// there is none. An underscore after a longer word, as in pump_2, belongs to a name.
std::size_t index_length(std::string_view text, std::size_t at) {
  if (text[at] != '_' && text[at] != '^') return 0;
  std::size_t start = at > 0 && text[at - 1] == '*' ? at - 1 : at;
  const std::size_t end = start;
  while (start > 0 && in_identifier(text[start - 1])) --start;
  if (text[at] == '_' && end - start != 1 && text.substr(start, end - start) != "mu") return 0;
  const std::string_view rest = text.substr(at + 1);
  if (rest.starts_with('(')) return rest.find(')') < 8 ? rest.find(')') + 1 : 0;
  const std::size_t sign = text[at] == '^' && rest.starts_with('-') ? 1 : 0;
  const std::string_view word = rest.substr(sign);
  const std::size_t length = std::ranges::find_if_not(word, in_identifier) - word.begin();
  return length >= 1 && length <= 3 ? sign + length : 0;
}

}  // namespace

std::string formulas_html(std::string_view text) {
  return typeset(text, xml, [](std::string_view formula) {
    return "<math>" + row_mathml(formula) + "</math>";
  });
}

std::string formulas_markdown(std::string_view text) {
  return typeset(
      text, [](std::string_view words) { return std::string(words); }, row_markdown);
}

std::string with_symbols(std::string_view text) {
  using Spelling = std::pair<std::string_view, std::string_view>;
  static constexpr std::array<Spelling, 6> kLetters{
      {{"alpha", "α"}, {"epsilon", "ε"}, {"Gamma", "Γ"}, {"l", "ℓ"}, {"mu", "μ"}, {"sigma", "σ"}}};
  static constexpr std::array<Spelling, 4> kSigns{
      {{" <= ", " ≤ "}, {" >= ", " ≥ "}, {" * ", " · "}, {" - ", " − "}}};
  std::string result;
  for (std::string_view rest = text; !rest.empty();) {
    const auto* sign = std::ranges::find_if(
        kSigns, [&](const Spelling& spelling) { return rest.starts_with(spelling.first); });
    if (sign != kSigns.end()) {
      result += sign->second;
      rest.remove_prefix(sign->first.size());
      continue;
    }
    const std::size_t start = text.size() - rest.size();
    const std::string_view word = is_ascii_letter(rest.front())
                                      ? take_token(rest)
                                      : std::exchange(rest, rest.substr(1)).substr(0, 1);
    const auto* letter = std::ranges::find(kLetters, word, &Spelling::first);
    const bool stays =
        letter == kLetters.end() || is_part_of_name(text, start, start + word.size());
    result += stays ? word : letter->second;
  }
  return result;
}

std::vector<Span> spans_of(std::string_view text) {
  std::vector<Span> spans;
  std::size_t done = 0;
  const auto add = [&](std::size_t start, std::size_t length, Span span) {
    spans.push_back({Span::Style::Words, with_symbols(text.substr(done, start - done))});
    spans.push_back(std::move(span));
    done = start + length;
  };
  for (std::size_t at = 0; at < text.size(); at = std::max(at + 1, done)) {
    const std::string_view rest = text.substr(at);
    const std::size_t close = rest[0] == '`' ? rest.find('`', 1) : std::string_view::npos;
    if (close != std::string_view::npos) {
      add(at, close + 1, {Span::Style::Code, std::string(rest.substr(1, close - 1))});
    } else if (const std::size_t length = index_length(text, at); length > 0) {
      add(at, length + 1,
          {rest[0] == '_' ? Span::Style::Index : Span::Style::Exponent,
           with_symbols(rest[1] == '(' ? rest.substr(2, length - 2) : rest.substr(1, length))});
    }
  }
  spans.push_back({Span::Style::Words, with_symbols(text.substr(done))});
  return spans;
}

}  // namespace mbt::report
