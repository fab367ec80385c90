// Tables as spreadsheets save them. The header row tells the separator and where the table starts.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mbt {

struct CsvColumns {
  /// In lower case.
  std::vector<std::string> names;
  /// The first so many must be there, with no empty cell.
  std::size_t required;
};

struct CsvRow {
  int line;
  /// Trimmed, in the order of CsvColumns::names; empty for a column that the file lacks.
  std::vector<std::string> cells;
};

struct CsvTable {
  char separator;
  std::vector<CsvRow> rows;
};

/// `text` comes from decode_text(). Empty if no line looks like a header; otherwise it throws
/// InputError on anything that does not fit the header.
std::optional<CsvTable> parse_csv(std::string_view text, const std::string& origin,
                                  const CsvColumns& columns);

}  // namespace mbt
