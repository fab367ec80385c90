// Users' text stays text: every name and sentence enters a report through one of these. All of them
// spell out control characters and bytes that are not UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace mbt::report {

/// For a terminal.
std::string plain(std::string_view text);

/// For the content or a quoted attribute of HTML, SVG or XML.
std::string xml(std::string_view text);

/// For a paragraph or a table cell.
std::string markdown(std::string_view text);

/// A whole code span, which is safe in a table cell too.
std::string markdown_code(std::string_view text);

/// For running text in LaTeX. A character that pdflatex cannot set is shown by its code point.
std::string tex(std::string_view text);

/// For the inside of a quoted label in Graphviz's DOT language.
std::string dot_label(std::string_view text);

/// A relative link to the file at `path`, which can name no scheme and no host.
std::string relative_url(std::string_view path);

}  // namespace mbt::report
