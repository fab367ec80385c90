// The numbers of a workbook, as its user typed them. A spreadsheet stores a double, so 0.1 may be
// written as 0.10000000000000001, and only the cell's format tells 90% from 0.9 or 45000 from a
// date.
#pragma once

#include <string_view>

#include "src/io/table.hpp"

namespace mbt {

enum class NumberStyle { Plain, Percent, PercentSignOnly, Fraction, DateOrTime };

/// For a format that the workbook spells out, such as "0.0%" or "yyyy-mm-dd".
NumberStyle style_of_format(std::string_view code);
/// For a format that has only a number. ECMA-376, part 1, section 18.8.30, lists them.
NumberStyle style_of_built_in_format(int id);

Cell number_cell(std::string_view stored, NumberStyle style);

}  // namespace mbt
