// A table of cells, before its columns have roles. A CSV file, a sheet of a workbook and a list of
// rows from Python all become a CellTable, and are read alike from there on.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "src/io/columns.hpp"

namespace mbt {

struct Cell {
  /// Without spaces at its ends.
  std::string text{};
  /// Whether the source stored a number. Then a point in `text` is surely a decimal point.
  bool is_number = false;
  /// Why the cell cannot be used, if so. That matters only in a column that is read.
  std::string_view defect{};

  bool is_blank() const { return text.empty() && defect.empty(); }
};

struct TableRow {
  /// Its number in messages; 0 if it has none.
  int line = 0;
  std::vector<Cell> cells{};
};

struct CellTable {
  /// The rows above the header, which should be a title.
  std::vector<TableRow> above{};
  TableRow header{};
  /// How many roles the header names, or kFullHeader if it names all that an instance needs.
  std::size_t header_score = 0;
  /// Gives the rows below the header in turn, and then nothing.
  std::function<std::optional<TableRow>()> next_row{};
  /// What stands between the cells of a CSV file. The cells of other sources need no separator.
  std::optional<char> separator{};
};

inline constexpr std::size_t kFullHeader = kColumnCount + 1;
inline constexpr int kMaxLinesAboveHeader = 100;

/// The value of CellTable::header_score if `row` is taken for the header.
std::size_t header_score(const TableRow& row, const ColumnNames& names);

/// The header is the first row with the highest score.
CellTable table_of_rows(std::vector<TableRow> rows, const ColumnNames& names);

/// `text` comes from decode_text(). Both `text` and `origin` must outlive the table.
CellTable table_of_csv(std::string_view text, const std::string& origin, const ColumnNames& names);

/// The sheet of an .xlsx file that `options` names, or else the only one with a full header. The
/// sheet's name is appended to `origin`.
CellTable table_of_workbook(std::string_view bytes, std::string& origin, const ReadOptions& options,
                            std::vector<std::string>& notes);

}  // namespace mbt
