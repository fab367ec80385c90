// Line charts. Doubles only place the ink; the data stay exact until then.
#pragma once

#include <mbt/exhibit.hpp>
#include <string>
#include <string_view>

namespace mbt {

/// A file of its own, with its title, legend and styles.
std::string chart_svg_file(const Chart& chart, std::string_view title);

namespace report {

/// For a page that has chart_style(). It is narrow enough to be read on a phone.
std::string chart_svg(const Chart& chart, std::string_view title);

}  // namespace report
}  // namespace mbt
