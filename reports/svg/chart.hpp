// Line charts. Doubles only place the ink; the data stay exact until then.
#pragma once

#include <mbt/exhibit.hpp>
#include <string>
#include <string_view>

namespace mbt {

/// A file of its own, with its title, legend and styles.
std::string chart_svg_file(const Chart& chart, std::string_view title);

}  // namespace mbt
