// Sorts the cells of a table by role. Empty rows and columns are skipped, but no row that holds
// data is, and no column is left out without a note.
#include "src/io/sheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <unordered_set>

#include "src/io/characters.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/names.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

/// The roles that the cells of a row name. MTBF and MTTR together stand for p.
ColumnSet roles_named(const TableRow& row, const ColumnNames& names) {
  ColumnSet named;
  for (const Cell& cell : row.cells) {
    if (const auto heading = names.meaning_of(cell.text)) named.set(heading->column);
  }
  if (named[MtbfColumn] && named[MttrColumn]) named.set(PColumn);
  return named;
}

/// A sheet of classes may have a column "source", and a sheet of edges one called "group".
Sheet::Kind kind_of(ColumnSet named) {
  const std::size_t of_edges = (named & set_of({FromColumn, ToColumn})).count();
  const std::size_t of_classes = (named & set_of({ClassColumn, KColumn})).count();
  return of_edges > of_classes ? Sheet::Kind::Edges : Sheet::Kind::Classes;
}

ColumnSet required_columns(Sheet::Kind kind) {
  return kind == Sheet::Kind::Edges ? set_of({FromColumn, ToColumn})
                                    : set_of({ClassColumn, KColumn, PColumn});
}

ColumnSet usable_columns(Sheet::Kind kind) {
  return ~(kind == Sheet::Kind::Edges
               ? set_of({ClassColumn, KColumn})
               : set_of({FromColumn, ToColumn, DirectedColumn, InServiceColumn}));
}

/// A spreadsheet writes these for a formula that failed, in a CSV file too.
bool is_spreadsheet_error(std::string_view cell) {
  constexpr std::array<std::string_view, 9> kErrors{
      "#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"};
  return std::ranges::count(kErrors, cell) > 0;
}

class SheetBuilder {
 public:
  SheetBuilder(CellTable table, const std::string& origin, const ReadOptions& options)
      : table_(std::move(table)),
        origin_(origin),
        names_(options, ColumnNames::Source::Sheet),
        named_(roles_named(table_.header, names_)),
        line_(table_.header.line),
        sheet_{kind_of(named_), table_.separator} {
    for (const Cell& cell : table_.header.cells) header_.push_back(cell.text);
    while (!header_.empty() && header_.back().empty()) header_.pop_back();
  }

  Sheet read() && {
    try {
      match_columns();
    } catch (const InputError& error) {
      fail(error.what());
    }
    for (const TableRow& row : table_.above) refuse_data_above_header(row);
    read_rows();
    refuse_commented_rows();
    drop_labels_that_are_no_names();
    if (const std::vector<std::string> unread = left_out(); !unread.empty()) {
      sheet_.notes.push_back(fmt::format(
          "{} left out: {}", unread.size() == 1 ? "column" : "columns", some_in_quotes(unread)));
    }
    if (has_row_labels_) sheet_.notes.emplace_back("the unnamed first column is left out");
    if (has_side_notes_) sheet_.notes.emplace_back("cells without a heading are left out");
    return std::move(sheet_);
  }

 private:
  [[noreturn]] void fail(std::string_view problem) const {
    throw InputError(at_line(origin_, line_, problem));
  }

  std::vector<std::string> left_out() const {
    std::vector<std::string> unread;
    for (std::size_t at = 0; at < header_.size(); ++at) {
      if (!column_at_[at] && !header_[at].empty()) unread.push_back(header_[at]);
    }
    return unread;
  }

  void match_columns() {
    const ColumnSet usable = usable_columns(sheet_.kind);
    sheet_.headings = names_.choose(header_, usable, sheet_.notes);
    column_at_.resize(header_.size());
    for (const std::optional<Heading>& heading : sheet_.headings) {
      if (heading) column_at_[heading->place] = heading->column;
    }
    const std::vector<std::string> unread = left_out();
    // A fallback word must not hide a slip such as "cots", which would have outranked it.
    ColumnSet absent = usable & ~named_;
    for (const Column column : {CountColumn, CostColumn}) {
      absent[column] = !sheet_.headings[column] || sheet_.headings[column]->fallback_rank > 0;
    }
    for (const std::string& text : unread) {
      names_.refuse_doubtful(text, absent, sheet_.kind == Sheet::Kind::Edges);
    }
    const ColumnSet missing = required_columns(sheet_.kind) & ~named_;
    for (std::size_t column = 0; column < kColumnCount; ++column) {
      if (!missing[column]) continue;
      const std::string role = column_name(Column{column});
      std::string problem = fmt::format("the column '{}' is missing", role);
      if (missing[ClassColumn] && missing[KColumn]) problem += " (a network needs 'from' and 'to')";
      if (unread.empty()) throw InputError(problem);
      throw InputError(
          fmt::format("{}; not understood: {}. If one of these is it, give --column {}=HEADER",
                      problem, some_in_quotes(unread), role));
    }
  }

  /// Sorting a whole sheet can move rows above the header, where they would pass for a title.
  void refuse_data_above_header(const TableRow& row) {
    const std::vector<Cell>& cells = row.cells;
    if (cells.size() < header_.size()) return;
    const auto text_of = [&](Column column) -> std::string_view {
      const std::optional<Heading>& heading = sheet_.headings[column];
      return heading ? std::string_view(cells[heading->place].text) : "";
    };
    const auto is_numeric = [](const Cell& cell) {
      return !cell.text.empty() &&
             cell.text.find_first_not_of("0123456789.,/%eE-") == std::string::npos;
    };
    const bool is_edge = !text_of(FromColumn).empty() && !text_of(ToColumn).empty() &&
                         cells.size() == header_.size() && !cells.front().text.starts_with('#');
    const bool has_probability =
        text_of(PColumn).starts_with("0.") || text_of(PColumn).starts_with("0,");
    if (!is_edge && !has_probability && std::ranges::count_if(cells, is_numeric) < 2) return;
    line_ = row.line;
    fail(fmt::format("this looks like data, but the header is on line {}", table_.header.line));
  }

  /// A lone cell that starts with # is a comment, and ``` is left over from Markdown. A header is
  /// repeated where files were joined, and where its cells are merged over two rows.
  bool holds_data(const std::vector<Cell>& cells) const {
    if (cells.empty()) return false;
    const bool is_lone = std::all_of(cells.begin() + 1, cells.end(), std::mem_fn(&Cell::is_blank));
    const std::string& first = cells.front().text;
    if (is_lone)
      return !cells.front().is_blank() && !first.starts_with('#') && !first.starts_with("```");
    return !std::ranges::all_of(sheet_.headings, [&](const std::optional<Heading>& heading) {
      return !heading ||
             (heading->place < cells.size() && cells[heading->place].text == heading->text);
    });
  }

  void read_rows() {
    bool after_gap = false;
    while (std::optional<TableRow> row = table_.next_row()) {
      check_limits();
      line_ = row->line;
      const bool is_data = holds_data(row->cells);
      if (is_data) sheet_.rows.emplace_back(arrange(row->cells)).follows_empty_row = after_gap;
      after_gap = !is_data;
      if (sheet_.rows.size() > kMaxVariables) {
        fail(fmt::format("the table has more than the limit of {} rows", kMaxVariables));
      }
    }
    line_ = table_.header.line;
    if (sheet_.rows.empty()) fail("the header has no rows below it");
  }

  /// In a CSV file, a cell that is not read may be the rest of one that a separator cut in two.
  void check_unread_cell(const std::vector<Cell>& cells, std::size_t at) {
    const std::string& cell = cells[at].text;
    if (cell.empty()) return;
    const bool between_commas = table_.separator == ',';
    if (at < header_.size() && !header_[at].empty()) {
      if (between_commas && at > 0 && column_at_[at - 1] == PColumn && cells[at - 1].text == "0" &&
          is_all_digits(cell)) {
        fail(fmt::format("is {} one number? If so, write it with a point; if not, write 0 as 0.0",
                         in_quotes("0," + cell)));
      }
    } else if (at == 0) {
      has_row_labels_ = true;
    } else if (!table_.separator) {
      has_side_notes_ = true;
    } else {
      fail(fmt::format("cell {}, {}, has no header above it{}", at + 1, in_quotes(cell),
                       between_commas
                           ? "; between commas, a cell with a comma in it needs quotation marks"
                           : ""));
    }
  }

  SheetRow arrange(const std::vector<Cell>& cells) {
    SheetRow row{.line = line_, .first_cell = cells.front().text};
    row.says_total = std::ranges::any_of(cells, is_word_for_total, &Cell::text);
    for (std::size_t at = 0; at < cells.size(); ++at) {
      const Cell& cell = cells[at];
      if (at >= column_at_.size() || !column_at_[at]) {
        check_unread_cell(cells, at);
        row.says_directed = row.says_directed || is_word_for_directed(cell.text);
        continue;
      }
      if (!cell.defect.empty() || is_spreadsheet_error(cell.text)) {
        fail(fmt::format("column {}: the cell holds {}", printable(header_[at]),
                         cell.defect.empty() ? "the error " + cell.text : cell.defect));
      }
      // Text may be wrapped inside its cell.
      std::string& text = row.cells[*column_at_[at]] = cell.text;
      std::ranges::replace_if(
          text, [](char byte) { return byte == '\n' || byte == '\t'; }, ' ');
      row.numbers[*column_at_[at]] = cell.is_number;
    }
    // A short line of a CSV file may have lost any of its cells, and not just the last.
    for (std::size_t at = cells.size(); at < header_.size() && table_.separator; ++at) {
      if (!column_at_[at] || row.says_total) continue;
      if (sheet_.headings[*column_at_[at]]->fallback_rank > 0) continue;
      fail(fmt::format("the cell of column {} is missing", in_quotes(header_[at])));
    }
    return row;
  }

  /// A column such as "Label" or "Part" may describe its rows without telling them apart.
  void drop_labels_that_are_no_names() {
    std::optional<Heading>& heading = sheet_.headings[NameColumn];
    if (!heading || heading->fallback_rank == 0) return;
    std::unordered_set<std::string> seen;
    const auto has_own_name = [&](const SheetRow& row) {
      const std::string& label = row.cells[NameColumn];
      const std::string name = name_from_label(label);
      return label.empty() || (name == composed(label) && seen.insert(name).second);
    };
    if (std::ranges::all_of(sheet_.rows, has_own_name)) return;
    for (SheetRow& row : sheet_.rows) row.cells[NameColumn].clear();
    column_at_[heading->place].reset();
    heading.reset();
  }

  /// Refuses a row that starts with # or //, since it may be commented out. The mark is part of a
  /// name if all rows have it, and so is the # of "#1" unless other rows start with a bare number.
  void refuse_commented_rows() {
    const auto is_marked = [](const SheetRow& row) {
      return row.first_cell.starts_with('#') || row.first_cell.starts_with("//");
    };
    const auto has_digit_at = [](const SheetRow& row, std::size_t at) {
      return at < row.first_cell.size() && is_ascii_digit(row.first_cell[at]);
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

  CellTable table_;
  const std::string& origin_;
  ColumnNames names_;
  ColumnSet named_;
  /// The line that fail() blames.
  int line_;
  Sheet sheet_;
  std::vector<std::string> header_;
  /// The role of each cell of the header; empty if its column is left out.
  std::vector<std::optional<Column>> column_at_;
  /// pandas and R write the labels of rows under an empty first heading.
  bool has_row_labels_ = false;
  bool has_side_notes_ = false;
};

}  // namespace

bool is_word_for_total(std::string_view cell) {
  constexpr std::array<std::string_view, 8> kWords{"total",       "totals", "subtotal", "sum",
                                                   "grand total", "summe",  "gesamt",   "Σ"};
  if (cell.ends_with(':')) cell.remove_suffix(1);
  return cell.size() < 20 && std::ranges::count(kWords, lower_case(cell)) > 0;
}

std::size_t header_score(const TableRow& row, const ColumnNames& names) {
  const ColumnSet named = roles_named(row, names);
  return (required_columns(kind_of(named)) & ~named).none() ? kFullHeader : named.count();
}

CellTable table_of_rows(std::vector<TableRow> rows, const ColumnNames& names) {
  CellTable table;
  std::size_t header = 0;
  for (std::size_t at = 0; at < rows.size() && at <= kMaxLinesAboveHeader; ++at) {
    const std::size_t score = header_score(rows[at], names);
    if (score <= table.header_score) continue;
    table.header_score = score;
    header = at;
  }
  table.above.assign(rows.begin(), rows.begin() + header);
  if (!rows.empty()) table.header = rows[header];
  table.next_row = [rows = std::move(rows), at = header]() mutable -> std::optional<TableRow> {
    if (++at >= rows.size()) return std::nullopt;
    return std::move(rows[at]);
  };
  return table;
}

Sheet sheet_of(CellTable table, const std::string& origin, const ReadOptions& options) {
  return SheetBuilder(std::move(table), origin, options).read();
}

}  // namespace mbt
