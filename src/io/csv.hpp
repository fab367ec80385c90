// Tables as spreadsheets save them. The header row tells the separator, where the table starts, and
// whether it lists the variables of classes or the edges of a network.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "src/io/columns.hpp"

namespace mbt {

struct SheetRow {
  int line;
  /// Trimmed; empty for a column that the sheet lacks.
  std::array<std::string, kColumnCount> cells{};
  /// The leftmost cell, even if its column is left out.
  std::string first_cell{};
  bool follows_empty_row = false;
  /// Some cell is a word such as "Total".
  bool says_total = false;
};

struct Sheet {
  enum class Kind { Classes, Edges };

  Kind kind;
  char separator;
  std::array<std::optional<Heading>, kColumnCount> headings{};
  std::vector<SheetRow> rows{};
  /// On columns that are left out, or read in a special way.
  std::vector<std::string> notes{};
};

/// Such as "Total", "sum:" or "Grand total".
bool is_word_for_total(std::string_view cell);

/// `text` comes from decode_text(). Empty if no line looks like a header; otherwise it throws
/// InputError on anything that does not fit the header.
std::optional<Sheet> parse_csv(std::string_view text, const std::string& origin);

}  // namespace mbt
