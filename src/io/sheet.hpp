// A table whose columns have been given their roles. Its header tells whether it lists the
// variables of classes or the edges of a network.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "src/io/table.hpp"

namespace mbt {

struct SheetRow {
  int line;
  /// The text of the cell of each role; empty for a role that no column has.
  std::array<std::string, kColumnCount> cells{};
  /// The roles whose cells the source stored as numbers.
  ColumnSet numbers{};
  /// The leftmost cell, even if its column is left out.
  std::string first_cell{};
  bool follows_empty_row = false;
  /// Whether some cell is a word such as "Total".
  bool says_total = false;
  /// Whether a cell of a column that is left out is a word such as "Directed".
  bool says_directed = false;
};

struct Sheet {
  enum class Kind { Classes, Edges };

  Kind kind;
  std::optional<char> separator;
  Headings headings{};
  std::vector<SheetRow> rows{};
  /// Notes on the columns that are left out, or read in a special way.
  std::vector<std::string> notes{};
};

/// Such as "Total", "sum:" or "Grand total".
bool is_word_for_total(std::string_view cell);

/// Throws InputError on anything that does not fit the header.
Sheet sheet_of(CellTable table, const std::string& origin, const ReadOptions& options);

}  // namespace mbt
