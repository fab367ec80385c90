// A byte-order mark settles the encoding. Without one, zero bytes mean UTF-16, and what is not
// valid UTF-8 is Windows-1252 unless XML declares otherwise. That is a guess, but it can only
// affect how names are spelled: digits and punctuation are the same in every code page.
#include "src/io/encoding.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <clocale>
#include <cstdint>
#include <mbt/limits.hpp>
#include <memory>

#include "src/io/characters.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/names.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

using namespace std::string_view_literals;

constexpr const char* kGuess = "WINDOWS-1252";

struct Signature {
  std::string_view bytes;
  const char* name;
};

// UTF-32LE comes first because its mark starts with that of UTF-16LE.
constexpr std::array kByteOrderMarks{
    Signature{"\xFF\xFE\0\0"sv, "UTF-32LE"}, Signature{"\0\0\xFE\xFF"sv, "UTF-32BE"},
    Signature{"\xFF\xFE", "UTF-16LE"}, Signature{"\xFE\xFF", "UTF-16BE"},
    Signature{"\xEF\xBB\xBF", "UTF-8"}};

constexpr std::array kBinaryFormats{
    Signature{"PK\x03\x04", "a workbook or zip archive, where text is expected"},
    Signature{"\xD0\xCF\x11\xE0",
              "an old or password-protected Excel workbook; save it as .xlsx or CSV"},
    Signature{"\x1F\x8B", "compressed with gzip; unpack it first"}};

struct Converted {
  /// The converted text, as far as the input was valid.
  std::string text;
  bool complete;
};

Converted convert(std::string_view bytes, const char* from, const char* to = "UTF-8") {
  iconv_t opened = iconv_open(to, from);
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw InputError(fmt::format("this system cannot convert from {} to {}", from, to));
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  Converted result{"", true};
  char* input = const_cast<char*>(bytes.data());
  std::size_t input_left = bytes.size();
  std::array<char, 1U << 14U> block{};
  while (input_left > 0 && result.complete) {
    char* output = block.data();
    std::size_t output_left = block.size();
    const std::size_t status = iconv(opened, &input, &input_left, &output, &output_left);
    result.complete = status != static_cast<std::size_t>(-1) || errno == E2BIG;
    result.text.append(block.data(), output);
  }
  return result;
}

bool is_ascii(std::string_view bytes) {
  return std::all_of(bytes.begin(), bytes.end(),
                     [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
}

bool is_utf8(std::string_view bytes) {
  return is_ascii(bytes) || convert(bytes, "UTF-8", "UTF-16LE").complete;
}

/// The text spelled in ASCII, such as "e" for "é", or unchanged if some letter has no such
/// spelling. iconv takes its tables from the locale, so a UTF-8 locale is set for the call.
std::string transliterated(std::string_view text) {
  static locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  if (is_ascii(text) || unicode == nullptr) return std::string(text);
  const std::unique_ptr<std::remove_pointer_t<locale_t>, locale_t (*)(locale_t)> restore(
      uselocale(unicode), uselocale);
  Converted ascii = convert(text, "UTF-8", "ASCII//TRANSLIT");
  const bool is_whole = ascii.complete && ascii.text.find('?') == std::string::npos;
  return is_whole ? std::move(ascii.text) : std::string(text);
}

/// The code page of text that is not Unicode: the one that an XML declaration names, or else our
/// guess.
std::string code_page_of(std::string_view bytes) {
  constexpr std::string_view kKey = "encoding=";
  const std::string_view declaration = bytes.substr(0, std::min<std::size_t>(bytes.find('>'), 200));
  const std::size_t key = declaration.find(kKey);
  if (!bytes.starts_with("<?xml") || key == std::string_view::npos) return kGuess;
  std::string name;
  for (const char letter : lower_case(declaration.substr(key + kKey.size()))) {
    const bool is_part =
        letter == '-' || letter == '_' || is_ascii_digit(letter) || is_small_letter(letter);
    if (!is_part && !name.empty()) break;
    if (is_part) name += letter;
  }
  return name.empty() ? kGuess : name;
}

/// The name of the text's encoding. Also removes any byte-order mark from `bytes`.
std::string detect_encoding(std::string_view& bytes) {
  for (const Signature& mark : kByteOrderMarks) {
    if (!bytes.starts_with(mark.bytes)) continue;
    while (bytes.starts_with(mark.bytes)) bytes.remove_prefix(mark.bytes.size());
    return mark.name;
  }
  if (const std::size_t zero = bytes.substr(0, 16).find('\0'); zero != std::string_view::npos) {
    return zero % 2 == 0 ? "UTF-16BE" : "UTF-16LE";
  }
  return is_utf8(bytes) ? "UTF-8" : code_page_of(bytes);
}

void unify_line_ends(std::string& text) {
  std::size_t kept = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\r' && text[at + 1] == '\n') continue;
    text[kept++] = text[at] == '\r' ? '\n' : text[at];
  }
  text.resize(kept);
}

}  // namespace

std::string decode_text(std::string_view bytes, const std::string& origin, std::size_t most_bytes) {
  if (bytes.size() > most_bytes) {
    throw InputError(
        fmt::format("{}: the file is larger than the limit of {} MiB", origin, most_bytes >> 20U));
  }
  for (const Signature& format : kBinaryFormats) {
    if (bytes.starts_with(format.bytes)) {
      throw InputError(fmt::format("{}: the file is {}", origin, format.name));
    }
  }
  const std::string encoding = detect_encoding(bytes);
  Converted decoded = convert(bytes, encoding.c_str());
  unify_line_ends(decoded.text);
  const auto zero = std::find(decoded.text.begin(), decoded.text.end(), '\0');
  if (!decoded.complete || zero != decoded.text.end() || !is_utf8(decoded.text)) {
    throw InputError(fmt::format("{}:{}: this is not valid {} text; save the file as UTF-8", origin,
                                 std::count(decoded.text.begin(), zero, '\n') + 1, encoding));
  }
  return std::move(decoded.text);
}

bool is_encoding_guessed(std::string_view bytes) { return detect_encoding(bytes) == kGuess; }

std::string likeness_of(std::string_view name) {
  std::string likeness = without_padding(lower_case(transliterated(name)));
  std::erase(likeness, ' ');
  if (likeness.ends_with('.')) likeness.pop_back();
  return likeness;
}

}  // namespace mbt
