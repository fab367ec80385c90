// The cells of a sheet as values. How a number is to be read depends on the rest of its sheet.
#pragma once

#include <mbt/limits.hpp>
#include <mbt/rational.hpp>
#include <set>
#include <string>
#include <string_view>

#include "src/io/sheet.hpp"
#include "src/io/variables.hpp"

namespace mbt {

/// Each function throws an InputError that names the line and the column.
class SheetCells {
 public:
  /// `sheet` and `origin` must outlive this object.
  SheetCells(const Sheet& sheet, const std::string& origin);

  std::string name(const SheetRow& row, Column column) const;
  Threshold threshold(const SheetRow& row) const;
  /// Whether the row gives p, an MTBF or an MTTR.
  bool has_probability(const SheetRow& row) const;
  Rational probability(const SheetRow& row) const;
  /// The cost is 1 if no row has one.
  Rational cost(const SheetRow& row) const;
  /// The count is 1 if the cell is empty.
  int count(const SheetRow& row) const;

  /// The text of a cell that must not be empty.
  const std::string& filled(const SheetRow& row, Column column) const;

  [[noreturn]] void fail(const SheetRow& row, std::string_view problem) const;
  [[noreturn]] void fail(const SheetRow& row, Column column, std::string_view problem) const;

  /// Calls `work`, and adds the row, and the column if one is given, to any InputError that it
  /// throws.
  template <typename Work, typename... Place>
  auto blame(const Work& work, const SheetRow& row, Place... column) const {
    try {
      return work();
    } catch (const InputError& error) {
      fail(row, column..., error.what());
    }
  }

 private:
  /// The cell with a point as its decimal mark, and without thousands separators.
  std::string number_text(const SheetRow& row, Column column, std::string_view cell) const;
  void refuse_second_currency() const;

  const Sheet& sheet_;
  const std::string& origin_;
  std::set<char> decimal_marks_;
  bool has_costs_;
};

}  // namespace mbt
