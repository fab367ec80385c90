// Escaping, so that users' text stays text. Every name and sentence enters a report through one of
// these functions. All of them spell out control characters and bytes that are not UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace mbt::report {

/// Escapes text for a terminal.
std::string plain(std::string_view text);

/// Escapes text for the content or a quoted attribute of HTML, SVG or XML.
std::string xml(std::string_view text);

/// Escapes text for a paragraph or a table cell in Markdown.
std::string markdown(std::string_view text);

/// The text as a Markdown code span, backticks included, which is safe in a table cell too.
std::string markdown_code(std::string_view text);

/// Escapes running text for LaTeX. A character that pdflatex cannot set is shown by its code point.
std::string tex(std::string_view text);

/// Escapes text for the inside of a quoted label in Graphviz's DOT language.
std::string dot_label(std::string_view text);

/// A relative link to the file at `path`. Colons and a leading slash are encoded, so the link
/// cannot lead to another site.
std::string relative_url(std::string_view path);

}  // namespace mbt::report
