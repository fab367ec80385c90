// Both "0.5" and "0,5" can mean only one thing, and so can "1,250.00", but "1,250" can mean two.
// Such a cell is read only if the rest of the file shows that its mark is the decimal one.
#include "src/io/sheet_cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "src/io/input_limits.hpp"
#include "src/io/names.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

constexpr std::string_view kDigits = "0123456789";

/// Whether the one mark in a number could separate thousands: yes in 1,250, no in 0,125 or 1,25.
bool may_group_thousands(std::string_view cell) {
  if (cell.starts_with('+')) cell.remove_prefix(1);
  const std::size_t mark = cell.find_first_of(".,");
  return mark >= 1 && mark <= 3 && cell.size() == mark + 4 && cell.front() != '0' &&
         cell.find_first_not_of(kDigits) == mark && cell.find_last_not_of(kDigits) == mark;
}

/// The number without its thousands separators: "1250,5" for "1.250,5" or "1 250,5". Empty unless
/// the groups of three leave no doubt.
std::optional<std::string> without_grouping(std::string_view cell) {
  const std::size_t lead = cell.find_first_not_of(kDigits);
  if (lead < 1 || lead > 3 || cell.front() == '0' || may_group_thousands(cell)) return std::nullopt;
  for (const std::string_view mark : {",", ".", " ", "'", "\u2019", "\u00A0", "\u202F"}) {
    std::string number(cell.substr(0, lead));
    std::string_view rest = cell.substr(lead);
    while (rest.starts_with(mark) &&
           std::min(rest.find_first_not_of(kDigits, mark.size()), rest.size()) == mark.size() + 3) {
      number += rest.substr(mark.size(), 3);
      rest.remove_prefix(mark.size() + 3);
    }
    const bool has_decimals = (rest.starts_with('.') || rest.starts_with(',')) &&
                              !rest.starts_with(mark) &&
                              rest.find_first_not_of(kDigits, 1) == std::string_view::npos;
    if (number.size() > lead && (rest.empty() || has_decimals)) return number += rest;
  }
  return std::nullopt;
}

std::set<char> decimal_marks_of(const Sheet& sheet) {
  std::set<char> marks;
  for (const SheetRow& row : sheet.rows) {
    for (const Column column :
         {KColumn, PColumn, CountColumn, CostColumn, MtbfColumn, MttrColumn}) {
      if (row.numbers[column]) continue;
      const std::string_view amount = split_price(row.cells[column]).amount;
      const std::string cell = without_grouping(amount).value_or(std::string(amount));
      const std::size_t mark = cell.find_last_of(".,");
      if (mark != std::string::npos && (column == PColumn || !may_group_thousands(cell))) {
        marks.insert(cell[mark]);
      }
    }
  }
  if (marks.empty() && sheet.separator == ',') marks.insert('.');
  return marks;
}

}  // namespace

SheetCells::SheetCells(const Sheet& sheet, const std::string& origin)
    : sheet_(sheet),
      origin_(origin),
      decimal_marks_(decimal_marks_of(sheet)),
      has_costs_(std::ranges::any_of(
          sheet.rows, [](const SheetRow& row) { return !row.cells[CostColumn].empty(); })) {
  if (has_costs_) refuse_second_currency();
}

void SheetCells::fail(const SheetRow& row, std::string_view problem) const {
  throw InputError(at_line(origin_, row.line, problem));
}

void SheetCells::fail(const SheetRow& row, Column column, std::string_view problem) const {
  const Heading& heading = *sheet_.headings[column];
  const bool is_guess =
      heading.fallback_rank > 0 && (column == CostColumn || column == CountColumn);
  fail(row, fmt::format(
                "column {}: {}{}", printable(heading.text), problem,
                is_guess ? fmt::format("; --column {}= leaves the column out", column_name(column))
                         : ""));
}

const std::string& SheetCells::filled(const SheetRow& row, Column column) const {
  if (row.cells[column].empty()) {
    fail(row,
         fmt::format("the cell of column {} is missing", in_quotes(sheet_.headings[column]->text)));
  }
  return row.cells[column];
}

void SheetCells::refuse_second_currency() const {
  std::string_view first = sheet_.headings[CostColumn]->currency;
  for (const SheetRow& row : sheet_.rows) {
    const std::string_view currency = split_price(row.cells[CostColumn]).currency;
    if (first.empty()) first = currency;
    if (currency.empty() || currency == first) continue;
    fail(row, CostColumn,
         fmt::format("{} is in {}, but what is above it is in {}; use one currency",
                     in_quotes(row.cells[CostColumn]), currency, first));
  }
}

std::string SheetCells::number_text(const SheetRow& row, Column column,
                                    std::string_view cell) const {
  if (row.numbers[column]) return std::string(cell);
  std::string text = narrowed(cell);
  // A cell may repeat the unit of its heading: "30 min" under "Test time (min)".
  const std::string& unit = sheet_.headings[column]->unit;
  if (unit.find_first_of(kDigits) == std::string::npos && lower_case(text).ends_with(unit))
    text = std::string(trim(text.substr(0, text.size() - unit.size())));
  if (column != PColumn) text = without_grouping(text).value_or(text);
  const std::size_t mark = text.find_first_of(".,");
  if (mark == std::string::npos) return text;
  if (column != PColumn && may_group_thousands(text) && decimal_marks_ != std::set{text[mark]}) {
    fail(row, column,
         fmt::format("{0} is ambiguous; write {1}{2} for thousands, or {3}0 for decimals",
                     in_quotes(text), text.substr(0, mark), text.substr(mark + 1), text));
  }
  if (mark == text.find_last_of(".,")) text[mark] = '.';
  return text;
}

std::string SheetCells::name(const SheetRow& row, Column column) const {
  return blame([&] { return parse_name(row.cells[column]); }, row, column);
}

Threshold SheetCells::threshold(const SheetRow& row) const {
  const std::string text = number_text(row, KColumn, filled(row, KColumn));
  return blame([&] { return parse_threshold(text); }, row, KColumn);
}

bool SheetCells::has_probability(const SheetRow& row) const {
  return !(row.cells[PColumn] + row.cells[MtbfColumn] + row.cells[MttrColumn]).empty();
}

Rational SheetCells::probability(const SheetRow& row) const {
  if (sheet_.headings[MtbfColumn]) {
    const std::string mtbf = number_text(row, MtbfColumn, filled(row, MtbfColumn));
    const std::string mttr = number_text(row, MttrColumn, filled(row, MttrColumn));
    return blame([&] { return availability(sheet_.headings, mtbf, mttr); }, row);
  }
  const std::string text = number_text(row, PColumn, filled(row, PColumn));
  return blame([&] { return sheet_.headings[PColumn]->probability(text); }, row, PColumn);
}

Rational SheetCells::cost(const SheetRow& row) const {
  if (!has_costs_) return 1;
  const std::string& cell = row.cells[CostColumn];
  if (cell.empty()) fail(row, CostColumn, "the cell is empty, but other rows have a cost");
  const std::string text = number_text(row, CostColumn, split_price(cell).amount);
  return blame([&] { return parse_cost(text); }, row, CostColumn);
}

int SheetCells::count(const SheetRow& row) const {
  if (row.cells[CountColumn].empty()) return 1;
  const std::string text = number_text(row, CountColumn, row.cells[CountColumn]);
  const auto parse = [&] { return parse_whole_number(text, 1, kMaxVariables); };
  return static_cast<int>(blame(parse, row, CountColumn).get_si());
}

}  // namespace mbt
