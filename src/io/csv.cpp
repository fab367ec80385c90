// RFC 4180, with the liberties that spreadsheets take: any of four separators, spaces around cells,
// empty rows and columns, and lines of title above the header. Nothing that holds data is skipped.
#include "src/io/csv.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>

#include "src/io/input_limits.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

constexpr std::string_view kSeparators = ",;\t|";
/// As wide as a sheet of Excel.
constexpr std::size_t kMaxCellsInRow = 16'384;
constexpr int kMaxLinesAboveHeader = 100;

struct Record {
  std::vector<std::string> cells;
  /// Empty if it is well formed.
  std::string_view defect{};

  bool is_blank() const {
    return std::all_of(cells.begin(), cells.end(), [](const auto& cell) { return cell.empty(); });
  }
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

Record take_record(std::string_view& rest, char separator) {
  const std::string ends{separator, '\n'};
  Record record;
  while (record.cells.size() < kMaxCellsInRow) {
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
    record.cells.push_back(std::move(cell));
    const bool is_last = end == rest.size() || rest[end] == '\n';
    rest.remove_prefix(std::min(end + 1, rest.size()));
    if (is_last) return record;
  }
  return {{}, "the row has more cells than a sheet has columns"};
}

struct Header {
  int line = 0;
  char separator = ',';
  std::vector<std::string> cells{};
  std::size_t known_cells = 0;
  /// The text below it.
  std::string_view body{};
};

std::string_view take_line(std::string_view& rest) {
  const std::string_view line = rest.substr(0, rest.find('\n'));
  rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  return line;
}

/// The first line that names every required column, or else the one that names most columns.
Header find_header(std::string_view text, const CsvColumns& columns) {
  Header best;
  for (int line = 1; line <= kMaxLinesAboveHeader + 1 && !text.empty(); ++line) {
    const std::string_view content = take_line(text);
    for (const char separator : kSeparators) {
      std::string_view rest = content;
      Header header{line, separator, take_record(rest, separator).cells, 0, text};
      std::size_t required = 0;
      for (std::size_t column = 0; column < columns.names.size(); ++column) {
        const auto names_it = [&](const auto& cell) {
          return lower_case(cell) == columns.names[column];
        };
        if (std::none_of(header.cells.begin(), header.cells.end(), names_it)) continue;
        ++header.known_cells;
        if (column < columns.required) ++required;
      }
      if (required == columns.required) return header;
      if (header.known_cells > best.known_cells) best = std::move(header);
    }
  }
  return best;
}

class TableReader {
 public:
  TableReader(const std::string& origin, const CsvColumns& columns, Header header)
      : origin_(origin), columns_(columns), header_(std::move(header)), line_(header_.line) {}

  CsvTable read(std::string_view text) {
    match_columns();
    refuse_data_above_header(text);
    CsvTable table{header_.separator, {}};
    line_ = header_.line + 1;
    for (std::string_view rest = header_.body; !rest.empty();) {
      const std::string_view before = rest;
      const Record record = take_record(rest, header_.separator);
      if (!record.defect.empty()) fail(record.defect);
      if (!record.is_blank()) table.rows.push_back(arrange(record));
      if (table.rows.size() > kMaxVariables) {
        fail(fmt::format("the table has more than the limit of {} rows", kMaxVariables));
      }
      line_ += static_cast<int>(std::count(before.begin(), before.end() - rest.size(), '\n'));
    }
    if (table.rows.empty()) {
      line_ = header_.line;
      fail("the header has no rows below it");
    }
    return table;
  }

 private:
  static constexpr std::size_t kUnnamed = std::string::npos;

  [[noreturn]] void fail(std::string_view problem) const {
    throw InputError(fmt::format("{}:{}: {}", origin_, line_, problem));
  }

  bool has_column(std::size_t column) const {
    return std::find(column_at_.begin(), column_at_.end(), column) != column_at_.end();
  }

  void match_columns() {
    const std::vector<std::string>& names = columns_.names;
    for (const std::string& cell : header_.cells) {
      const auto found = std::find(names.begin(), names.end(), lower_case(cell));
      const auto column = cell.empty() ? kUnnamed : static_cast<std::size_t>(found - names.begin());
      if (column == names.size()) fail(unknown_name_message("column", cell, names));
      if (column != kUnnamed && has_column(column)) {
        fail(fmt::format("the column {} is there twice", in_quotes(cell)));
      }
      column_at_.push_back(column);
    }
    while (column_at_.back() == kUnnamed) column_at_.pop_back();
    for (std::size_t column = 0; column < columns_.required; ++column) {
      if (!has_column(column)) fail(fmt::format("the column '{}' is missing", names[column]));
    }
  }

  /// Sorting a whole sheet can move rows above the header, where they would pass for a title.
  void refuse_data_above_header(std::string_view text) {
    const auto is_numeric = [](const std::string& cell) {
      return !cell.empty() && cell.find_first_not_of("0123456789.,/%eE-") == std::string::npos;
    };
    for (line_ = 1; line_ < header_.line; ++line_) {
      std::string_view content = take_line(text);
      const std::vector<std::string> cells = take_record(content, header_.separator).cells;
      if (cells.size() >= column_at_.size() &&
          std::count_if(cells.begin(), cells.end(), is_numeric) >= 2) {
        fail(fmt::format("this looks like data, but the header is on line {}", header_.line));
      }
    }
  }

  CsvRow arrange(const Record& record) const {
    CsvRow row{line_, std::vector<std::string>(columns_.names.size())};
    for (std::size_t at = 0; at < std::max(record.cells.size(), column_at_.size()); ++at) {
      const std::size_t column = at < column_at_.size() ? column_at_[at] : kUnnamed;
      if (column == kUnnamed) {
        if (at >= record.cells.size() || record.cells[at].empty()) continue;
        fail(fmt::format("cell {}, {}, has no header above it{}", at + 1,
                         in_quotes(record.cells[at]),
                         header_.separator == ','
                             ? "; between commas, a cell with a comma in it needs quotation marks"
                             : ""));
      }
      if (at >= record.cells.size() || (column < columns_.required && record.cells[at].empty())) {
        fail(fmt::format("the cell of column '{}' is missing", columns_.names[column]));
      }
      row.cells[column] = record.cells[at];
    }
    return row;
  }

  const std::string& origin_;
  const CsvColumns& columns_;
  Header header_;
  int line_;
  /// For each cell of the header, its index in CsvColumns::names.
  std::vector<std::size_t> column_at_;
};

}  // namespace

std::optional<CsvTable> parse_csv(std::string_view text, const std::string& origin,
                                  const CsvColumns& columns) {
  Header header = find_header(text, columns);
  if (header.known_cells == 0) return std::nullopt;
  return TableReader(origin, columns, std::move(header)).read(text);
}

}  // namespace mbt
