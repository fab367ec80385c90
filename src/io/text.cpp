#include "src/io/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "src/io/characters.hpp"

namespace mbt {
namespace {

constexpr std::size_t kLongestQuote = 60;
constexpr std::size_t kLongestList = 16;

/// The least number of insertions, deletions, replacements and swaps of neighbours that turn `from`
/// into `to`.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::vector<std::size_t>> distance(from.size() + 1,
                                                 std::vector<std::size_t>(to.size() + 1));
  for (std::size_t i = 0; i <= from.size(); ++i) {
    for (std::size_t j = 0; j <= to.size(); ++j) {
      if (i == 0 || j == 0) {
        distance[i][j] = i + j;
        continue;
      }
      distance[i][j] = std::min({distance[i - 1][j] + 1, distance[i][j - 1] + 1,
                                 distance[i - 1][j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
        distance[i][j] = std::min(distance[i][j], distance[i - 2][j - 2] + 1);
      }
    }
  }
  return distance.back().back();
}

}  // namespace

std::string printable(std::string_view text) {
  std::string result;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto byte = static_cast<unsigned char>(text[at]);
    const auto next = static_cast<unsigned char>(at + 1 < text.size() ? text[at + 1] : 0);
    if (byte < 0x20 || byte == 0x7F) {
      result += fmt::format("\\x{:02x}", byte);
    } else if (byte == 0xC2 && next >= 0x80 && next < 0xA0) {
      result += fmt::format("\\u{:04x}", next);
      ++at;
    } else {
      result += text[at];
    }
  }
  return result;
}

std::string in_quotes(std::string_view text) {
  if (text.size() <= kLongestQuote) return "'" + printable(text) + "'";
  std::size_t end = kLongestQuote;
  while (end > 0 && continues_character(text[end])) --end;
  return "'" + printable(text.substr(0, end)) + "...'";
}

std::string did_you_mean(std::string_view typed, const std::vector<std::string>& known) {
  if (typed.empty() || typed.size() > kLongestQuote) return "";
  const std::string folded = lower_case(typed);
  const std::size_t tolerance = (folded.size() + 1) / 3;
  const std::string* closest = nullptr;
  std::size_t least = tolerance + 2;
  for (const std::string& name : known) {
    const std::string other = lower_case(name);
    const bool shares_start = (folded.size() >= 3 && other.starts_with(folded)) ||
                              (!other.empty() && folded.starts_with(other));
    std::size_t distance = edit_distance(folded, other);
    // A name that only shares its start with the typed one is suggested if no closer name is found.
    if (distance > tolerance) distance = tolerance + (shares_start ? 1 : 2);
    if (distance < least) {
      least = distance;
      closest = &name;
    }
  }
  return closest == nullptr ? "" : fmt::format(" Did you mean {}?", in_quotes(*closest));
}

std::string unknown_name_message(std::string_view what, std::string_view typed,
                                 const std::vector<std::string>& known) {
  std::string help = did_you_mean(typed, known);
  if (help.empty() && !known.empty() && known.size() <= kLongestList) {
    help = fmt::format(" Expected one of: {}.", printable(join(known)));
  }
  return fmt::format("unknown {} {}.{}", what, in_quotes(typed), help);
}

std::string at_line(std::string_view origin, int line, std::string_view problem) {
  return fmt::format("{}{}: {}", origin, line > 0 ? fmt::format(":{}", line) : "", problem);
}

std::string shell_word(std::string_view text) {
  constexpr std::string_view kPlain = "abcdefghijklmnopqrstuvwxyz0123456789_-+=.,/:";
  if (!text.empty() && lower_case(text).find_first_not_of(kPlain) == std::string::npos) {
    return std::string(text);
  }
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string result;
  for (const std::string& part : parts) {
    if (&part != parts.data()) result += separator;
    result += part;
  }
  return result;
}

std::string grouped(std::uint64_t count) {
  return count < 1000 ? std::to_string(count)
                      : fmt::format("{},{:03}", grouped(count / 1000), count % 1000);
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(count), noun, count == 1 ? "" : "s");
}

std::string_view trim(std::string_view text) {
  static constexpr std::array<std::string_view, 7> kSpaces{" ",      "\t",     "\r",    "\n",
                                                           "\u00A0", "\u202F", "\u200B"};
  for (std::size_t before = std::string_view::npos; text.size() != before;) {
    before = text.size();
    for (const std::string_view space : kSpaces) {
      while (text.starts_with(space)) text.remove_prefix(space.size());
      while (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& letter : result) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return result;
}

}  // namespace mbt
