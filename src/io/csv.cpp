// RFC 4180, with the liberties that spreadsheets take: any of four separators, spaces around cells,
// empty rows and columns, and lines of title above the header. No row that holds data is skipped,
// and no column without a note.
#include "src/io/csv.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>

#include "src/io/input_limits.hpp"
#include "src/io/names.hpp"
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

  bool is_blank(std::size_t from = 0) const {
    return std::all_of(cells.begin() + from, cells.end(), [](auto& cell) { return cell.empty(); });
  }
  /// A lone cell that starts with # cannot be a variable or an edge.
  bool is_comment() const { return cells.front().starts_with('#') && is_blank(1); }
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
  ColumnSet named{};
  /// The text below it.
  std::string_view body{};
};

std::string_view take_line(std::string_view& rest) {
  const std::string_view line = rest.substr(0, rest.find('\n'));
  rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  return line;
}

ColumnSet set_of(std::initializer_list<Column> columns) {
  ColumnSet set;
  for (const Column column : columns) set.set(column);
  return set;
}

ColumnSet required_columns(Sheet::Kind kind) {
  return kind == Sheet::Kind::Edges ? set_of({FromColumn, ToColumn})
                                    : set_of({ClassColumn, KColumn, PColumn});
}

ColumnSet usable_columns(Sheet::Kind kind) {
  return required_columns(kind) | set_of({PColumn, NameColumn, CountColumn, CostColumn});
}

/// A sheet of classes may have a column "source", and a sheet of edges one called "group".
Sheet::Kind kind_of(ColumnSet named) {
  const std::size_t of_edges = (named & set_of({FromColumn, ToColumn})).count();
  const std::size_t of_classes = (named & set_of({ClassColumn, KColumn})).count();
  return of_edges > of_classes ? Sheet::Kind::Edges : Sheet::Kind::Classes;
}

/// The first line that names every required column, or else the one that names most columns.
Header find_header(std::string_view text) {
  Header best;
  for (int line = 1; line <= kMaxLinesAboveHeader + 1 && !text.empty(); ++line) {
    const std::string_view content = take_line(text);
    for (const char separator : kSeparators) {
      std::string_view rest = content;
      Header header{line, separator, take_record(rest, separator).cells, {}, text};
      for (const std::string& cell : header.cells) {
        if (const auto heading = read_heading(cell)) header.named.set(heading->column);
      }
      if ((required_columns(kind_of(header.named)) & ~header.named).none()) return header;
      if (header.named.count() > best.named.count()) best = std::move(header);
    }
  }
  return best;
}

bool is_all_digits(std::string_view cell) {
  return !cell.empty() && cell.find_first_not_of("0123456789") == std::string_view::npos;
}

class TableReader {
 public:
  TableReader(const std::string& origin, Header header)
      : origin_(origin),
        header_(std::move(header)),
        line_(header_.line),
        sheet_{kind_of(header_.named), header_.separator} {}

  Sheet read(std::string_view text) && {
    match_columns();
    refuse_data_above_header(text);
    read_rows();
    refuse_commented_rows();
    if (has_row_labels_) sheet_.notes.emplace_back("the unnamed first column is left out");
    return std::move(sheet_);
  }

 private:
  [[noreturn]] void fail(std::string_view problem) const {
    throw InputError(fmt::format("{}:{}: {}", origin_, line_, problem));
  }

  /// Of two columns of names either will do, but other columns change the answer.
  void assign(const Heading& heading, std::size_t at) {
    std::optional<Heading>& taken = sheet_.headings[heading.column];
    if (taken && lower_case(taken->text) == lower_case(heading.text)) {
      fail(fmt::format("the column {} is there twice", in_quotes(heading.text)));
    }
    if (taken && heading.column != NameColumn) {
      fail(fmt::format("the columns {} and {} both give {}; keep one", in_quotes(taken->text),
                       in_quotes(heading.text), column_name(heading.column)));
    }
    if (taken && !heading.is_standard()) return;
    std::ranges::replace(column_at_, std::optional(heading.column), std::optional<Column>());
    column_at_[at] = heading.column;
    taken = heading;
  }

  void match_columns() {
    while (header_.cells.back().empty()) header_.cells.pop_back();
    column_at_.resize(header_.cells.size());
    const ColumnSet usable = usable_columns(sheet_.kind);
    for (std::size_t at = 0; at < header_.cells.size(); ++at) {
      const std::optional<Heading> heading = read_heading(header_.cells[at]);
      if (heading && usable[heading->column]) assign(*heading, at);
    }
    std::vector<std::string> left_out;
    for (std::size_t at = 0; at < header_.cells.size(); ++at) {
      const std::string& cell = header_.cells[at];
      if (column_at_[at] || cell.empty()) continue;
      if (const auto doubt = doubt_about(cell, usable & ~header_.named)) fail(*doubt);
      left_out.push_back(cell);
    }
    for (std::size_t column = 0; column < kColumnCount; ++column) {
      if (sheet_.headings[column]) {
        sheet_.headings[column]->explain(sheet_.notes);
      } else if (required_columns(sheet_.kind)[column]) {
        fail(fmt::format("the column '{}' is missing{}", column_name(Column{column}),
                         left_out.empty() ? "" : "; not understood: " + some_in_quotes(left_out)));
      }
    }
    if (left_out.empty()) return;
    sheet_.notes.push_back(fmt::format(
        "{} left out: {}", left_out.size() == 1 ? "column" : "columns", some_in_quotes(left_out)));
  }

  /// Sorting a whole sheet can move rows above the header, where they would pass for a title.
  void refuse_data_above_header(std::string_view text) {
    const auto is_numeric = [](const std::string& cell) {
      return !cell.empty() && cell.find_first_not_of("0123456789.,/%eE-") == std::string::npos;
    };
    for (line_ = 1; line_ < header_.line; ++line_) {
      std::string_view content = take_line(text);
      const std::vector<std::string> cells = take_record(content, header_.separator).cells;
      if (cells.size() < column_at_.size()) continue;
      bool fills_header = true;
      bool has_probability = false;
      for (std::size_t at = 0; at < column_at_.size(); ++at) {
        if (column_at_[at] == PColumn) {
          has_probability = cells[at].starts_with("0.") || cells[at].starts_with("0,");
        }
        if (column_at_[at] == FromColumn || column_at_[at] == ToColumn) {
          fills_header = fills_header && !cells[at].empty();
        }
      }
      const bool is_edge = sheet_.kind == Sheet::Kind::Edges && fills_header &&
                           cells.size() == column_at_.size() && !cells.front().starts_with('#');
      if (is_edge || has_probability || std::ranges::count_if(cells, is_numeric) >= 2) {
        fail(fmt::format("this looks like data, but the header is on line {}", header_.line));
      }
    }
  }

  void read_rows() {
    line_ = header_.line + 1;
    bool after_gap = false;
    for (std::string_view rest = header_.body; !rest.empty();) {
      check_limits();
      const std::string_view before = rest;
      const Record record = take_record(rest, header_.separator);
      if (!record.defect.empty()) fail(record.defect);
      const bool holds_data = !record.is_blank() && !record.is_comment();
      if (holds_data) sheet_.rows.emplace_back(arrange(record)).follows_empty_row = after_gap;
      after_gap = !holds_data;
      if (sheet_.rows.size() > kMaxVariables) {
        fail(fmt::format("the table has more than the limit of {} rows", kMaxVariables));
      }
      line_ += static_cast<int>(std::count(before.begin(), before.end() - rest.size(), '\n'));
    }
    if (sheet_.rows.empty()) {
      line_ = header_.line;
      fail("the header has no rows below it");
    }
  }

  void check_unread_cell(const Record& record, std::size_t at) {
    const std::string& cell = record.cells[at];
    if (cell.empty()) return;
    const bool between_commas = header_.separator == ',';
    if (at < header_.cells.size() && !header_.cells[at].empty()) {
      if (between_commas && at > 0 && column_at_[at - 1] == PColumn &&
          record.cells[at - 1] == "0" && is_all_digits(cell)) {
        fail(fmt::format("is {} one number? If so, write it with a point; if not, write 0 as 0.0",
                         in_quotes("0," + cell)));
      }
    } else if (at == 0) {
      has_row_labels_ = true;
    } else {
      fail(fmt::format("cell {}, {}, has no header above it{}", at + 1, in_quotes(cell),
                       between_commas
                           ? "; between commas, a cell with a comma in it needs quotation marks"
                           : ""));
    }
  }

  SheetRow arrange(const Record& record) {
    SheetRow row{.line = line_, .first_cell = record.cells.front()};
    row.says_total = std::ranges::any_of(record.cells, is_word_for_total);
    for (std::size_t at = 0; at < std::max(record.cells.size(), column_at_.size()); ++at) {
      const std::optional<Column> column = at < column_at_.size() ? column_at_[at] : std::nullopt;
      if (at >= record.cells.size()) {
        if (!column || row.says_total) continue;
        fail(fmt::format("the cell of column {} is missing", in_quotes(header_.cells[at])));
      }
      if (column) {
        row.cells[*column] = record.cells[at];
      } else {
        check_unread_cell(record, at);
      }
    }
    return row;
  }

  /// A mark that all rows have is part of their names, and so is the # of "#1" unless other rows
  /// start with a bare number.
  void refuse_commented_rows() {
    const auto is_marked = [](const SheetRow& row) {
      return row.first_cell.starts_with('#') || row.first_cell.starts_with("//");
    };
    const auto has_digit_at = [](const SheetRow& row, std::size_t at) {
      return at < row.first_cell.size() && is_all_digits(row.first_cell.substr(at, 1));
    };
    if (std::ranges::all_of(sheet_.rows, is_marked)) return;
    const bool has_numbered_rows =
        std::ranges::any_of(sheet_.rows, [&](const SheetRow& row) { return has_digit_at(row, 0); });
    for (const SheetRow& row : sheet_.rows) {
      if (!is_marked(row) || (has_digit_at(row, 1) && !has_numbered_rows)) continue;
      line_ = row.line;
      fail(fmt::format(
          "is this row commented out, or is {} a name? Delete the row, or take the mark off",
          in_quotes(row.first_cell)));
    }
  }

  const std::string& origin_;
  Header header_;
  int line_;
  Sheet sheet_;
  /// For each cell of the header; empty if its column is left out.
  std::vector<std::optional<Column>> column_at_;
  /// pandas and R write the labels of rows under an empty first heading.
  bool has_row_labels_ = false;
};

}  // namespace

bool is_word_for_total(std::string_view cell) {
  constexpr std::array<std::string_view, 8> kWords{"total",       "totals", "subtotal", "sum",
                                                   "grand total", "summe",  "gesamt",   "Σ"};
  if (cell.ends_with(':')) cell.remove_suffix(1);
  return cell.size() < 20 && std::ranges::count(kWords, lower_case(cell)) > 0;
}

std::optional<Sheet> parse_csv(std::string_view text, const std::string& origin) {
  Header header = find_header(text);
  if (header.named.none()) return std::nullopt;
  return TableReader(origin, std::move(header)).read(text);
}

}  // namespace mbt
