// RFC 4180, with the liberties that spreadsheets take: any of four separators, spaces around cells,
// and lines of title above the header. The separator is the one that makes some line a header.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>

#include "src/io/input_limits.hpp"
#include "src/io/table.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

constexpr std::string_view kSeparators = ",;\t|";
/// A heading in quotes may hold line breaks, so a header may run this far past its first line.
constexpr std::size_t kMostBytesOfWrappedHeader = 4096;

struct CsvRecord {
  std::vector<Cell> cells;
  /// Empty if the record is well formed.
  std::string_view defect{};
};

/// `rest` starts after the opening quote. Empty if there is no closing one.
std::optional<std::string> take_quoted(std::string_view& rest) {
  std::string cell;
  while (true) {
    const std::size_t quote = rest.find('"');
    if (quote == std::string_view::npos) return std::nullopt;
    cell += rest.substr(0, quote);
    rest.remove_prefix(quote + 1);
    if (!rest.starts_with('"')) return cell;
    cell += '"';
    rest.remove_prefix(1);
  }
}

constexpr std::string_view kTooWide = "the row has more cells than the limit of 16,384 columns";
static_assert(kMaxColumns == 16'384);

CsvRecord take_record(std::string_view& rest, char separator) {
  const std::string ends{separator, '\n'};
  CsvRecord record;
  while (record.cells.size() < kMaxColumns) {
    std::size_t end = std::min(rest.find_first_of(ends), rest.size());
    std::string cell(trim(rest.substr(0, end)));
    if (cell.starts_with('"')) {
      rest.remove_prefix(rest.find('"') + 1);
      const std::optional<std::string> quoted = take_quoted(rest);
      if (!quoted) return {{}, "a quotation mark is never closed"};
      cell = trim(*quoted);
      end = std::min(rest.find_first_of(ends), rest.size());
      if (!trim(rest.substr(0, end)).empty()) return {{}, "text follows a closing quotation mark"};
    }
    record.cells.push_back({std::move(cell)});
    const bool is_last = end == rest.size() || rest[end] == '\n';
    rest.remove_prefix(std::min(end + 1, rest.size()));
    if (is_last) return record;
  }
  return {{}, kTooWide};
}

std::string_view take_line(std::string_view& rest) {
  const std::string_view line = rest.substr(0, rest.find('\n'));
  rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  return line;
}

/// Gives the records of a text in turn, and counts their lines.
struct CsvCursor {
  std::string_view rest;
  int line;
  char separator;
  const std::string* origin;

  std::optional<TableRow> operator()() {
    if (rest.empty()) return std::nullopt;
    const std::string_view before = rest;
    CsvRecord record = take_record(rest, separator);
    if (!record.defect.empty()) throw InputError(at_line(*origin, line, record.defect));
    TableRow row{line, std::move(record.cells)};
    line += static_cast<int>(std::count(before.begin(), before.end() - rest.size(), '\n'));
    return row;
  }
};

}  // namespace

CellTable table_of_csv(std::string_view text, const std::string& origin, const ColumnNames& names) {
  CellTable table;
  CsvCursor cursor{};
  int too_wide = 0;
  std::string_view rest = text;
  for (int line = 1; line <= kMaxLinesAboveHeader + 1 && table.header_score < kFullHeader; ++line) {
    const std::string_view from_here = rest;
    const std::size_t length = take_line(rest).size();
    for (const char separator : kSeparators) {
      check_limits();
      std::string_view window = from_here.substr(0, length + kMostBytesOfWrappedHeader);
      CsvRecord record = take_record(window, separator);
      if (record.defect == kTooWide && too_wide == 0) too_wide = line;
      const std::size_t score = header_score({line, std::move(record.cells)}, names);
      if (score <= table.header_score) continue;
      table.header_score = score;
      cursor = {from_here, line, separator, &origin};
    }
  }
  // A long JSON list has many commas too, and its own parser can say more about it.
  if (too_wide > 0 && table.header_score < kFullHeader && !trim(text).starts_with('[')) {
    throw InputError(at_line(origin, too_wide, kTooWide));
  }
  if (table.header_score == 0) return table;
  for (int line = 1; line < cursor.line; ++line) {
    std::string_view content = take_line(text);
    table.above.push_back({line, take_record(content, cursor.separator).cells});
  }
  table.separator = cursor.separator;
  table.header = cursor().value();
  table.next_row = cursor;
  return table;
}

}  // namespace mbt
