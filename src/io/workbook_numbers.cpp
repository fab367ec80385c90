#include "src/io/workbook_numbers.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

#include "src/io/text.hpp"

namespace mbt {

NumberStyle style_of_format(std::string_view code) {
  // Text in quotes, or after \, _ or *, is only shown. Brackets hold a colour, a currency or [h].
  std::string symbols;
  bool shows_percent_sign = false;
  for (std::size_t at = 0; at < code.size() && code[at] != ';';) {
    const char first = code[at];
    std::size_t length = first == '\\' || first == '_' || first == '*' ? 2 : 1;
    if (first == '"' || first == '[') {
      length = std::min(code.find(first == '"' ? '"' : ']', at + 1), code.size()) + 1 - at;
    }
    const std::string piece = lower_case(code.substr(at, length));
    if (length == 1 || piece.find_first_not_of("[hms]") == std::string::npos) symbols += piece;
    if (first == '"' || first == '\\') shows_percent_sign |= piece.find('%') != std::string::npos;
    at += length;
  }
  if (symbols.find_first_of("ymdhs") != std::string::npos) return NumberStyle::DateOrTime;
  if (symbols.find('%') != std::string::npos) return NumberStyle::Percent;
  if (symbols.find('/') != std::string::npos) return NumberStyle::Fraction;
  return shows_percent_sign ? NumberStyle::PercentSignOnly : NumberStyle::Plain;
}

NumberStyle style_of_built_in_format(int id) {
  if (id == 9 || id == 10) return NumberStyle::Percent;
  if (id == 12 || id == 13) return NumberStyle::Fraction;
  const bool is_date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
                       (id >= 50 && id <= 58);
  return is_date ? NumberStyle::DateOrTime : NumberStyle::Plain;
}

// Spreadsheets take and show 15 significant digits, and any 15 digits survive the trip through a
// double. So rounding to 15 gives back what was typed, and takes the noise off a formula's result.
Cell number_cell(std::string_view stored, NumberStyle style) {
  constexpr int kLargestDenominator = 999;
  if (style == NumberStyle::DateOrTime) {
    return {std::string(stored), false,
            "a date or a time of day, as a spreadsheet makes of 1/2 or 0:30; format the cell as a "
            "number or as text, and type it again"};
  }
  double value = 0;
  const char* const end = stored.data() + stored.size();
  const auto [stop, error] = std::from_chars(stored.data(), stored.data() + stored.size(), value);
  if (stop != end || error != std::errc()) return {std::string(stored)};
  const auto digits = [](double number) { return fmt::format("{:.15g}", number); };
  if (style == NumberStyle::Percent) return {digits(100 * value) + "%", true};
  if (style == NumberStyle::PercentSignOnly) return {digits(value) + "%", true};
  for (int below = 1; style == NumberStyle::Fraction && below <= kLargestDenominator; ++below) {
    const double above = std::round(value * below);
    if (digits(above / below) != digits(value)) continue;
    return {below == 1 ? digits(value) : fmt::format("{}/{}", digits(above), below), true};
  }
  return {digits(value), true};
}

}  // namespace mbt
