// Line charts as SVG. The data stay exact until a point is turned into a position on the page.
#pragma once

#include <mbt/exhibit.hpp>
#include <string>
#include <string_view>

namespace mbt {

/// The chart as a whole SVG file, with its own title, legend and styles.
std::string chart_svg_file(const Chart& chart, std::string_view title);

namespace report {

/// The chart for a page that includes chart_style(). It is narrow enough to be read on a phone.
std::string chart_svg(const Chart& chart, std::string_view title);

}  // namespace report
}  // namespace mbt
