// What the heading of a column, or the name of an edge's attribute, means. People use many words
// for each column, and a wrong guess can invert the answer, so a doubtful word is never guessed.
#pragma once

#include <bitset>
#include <cstddef>
#include <mbt/rational.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mbt {

enum Column : std::size_t {
  ClassColumn,
  KColumn,
  FromColumn,
  ToColumn,
  PColumn,
  NameColumn,
  CountColumn,
  CostColumn
};
inline constexpr std::size_t kColumnCount = CostColumn + 1;
using ColumnSet = std::bitset<kColumnCount>;

/// As the manual has it: "class", "k", ...
std::string column_name(Column column);

struct Heading {
  Column column;
  /// As the file has it.
  std::string text;
  /// The cells hold 1 - p.
  bool is_failure = false;
  /// As in "Reliability (%)": the cells need no sign of their own.
  bool in_percent = false;
  /// As in "Cost (EUR)".
  std::string currency{};

  bool is_standard() const;
  /// The probability of being active that `cell` gives. Throws InputError.
  Rational probability(std::string_view cell) const;
  /// Appends what a user should know about how the cells were taken.
  void explain(std::vector<std::string>& notes) const;
};

/// Empty if it names none of the columns.
std::optional<Heading> read_heading(std::string_view text);

/// Why a heading that names no column cannot simply be left out of a sheet that lacks the columns
/// `absent`: it is a near miss, or has two meanings. Empty if it can.
std::optional<std::string> doubt_about(std::string_view text, ColumnSet absent);

struct Price {
  std::string_view amount;
  /// Empty if there is none. A symbol and its code, such as € and EUR, give the same.
  std::string_view currency;
};

/// Takes a currency off either end of `text`.
Price split_price(std::string_view text);

}  // namespace mbt
