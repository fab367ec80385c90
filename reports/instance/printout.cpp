#include "reports/instance/printout.hpp"

#include <fmt/format.h>

#include "reports/escape.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

/// The page is black on white for photocopiers. A table repeats its head on every sheet.
constexpr std::string_view kPrintoutStyle = R"(@page { size: A4; margin: 15mm;
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 9pt sans-serif; } }
body { font: 10pt/1.3 system-ui, sans-serif; color: #000; background: #fff;
  max-width: 180mm; margin: 0 auto; overflow-wrap: break-word; }
@media screen { body { padding: 1em; } }
h1 { font-size: 16pt; margin: 0 0 .4em; }
h2 { font-size: 12pt; margin: 1em 0 .3em; break-after: avoid; }
p, ul { margin: .5em 0; }
table { border-collapse: collapse; width: 99.5%; margin: .5em 0 1.5em; }
th, td { border: 1px solid #555; padding: .25em .5em; text-align: left; vertical-align: top;
  white-space: nowrap; }
th { background: #eee; }
td.long { white-space: normal; overflow-wrap: anywhere; min-width: 9em; }
td:first-child { font-weight: bold; }
tr { break-inside: avoid; }
td.tick { padding-left: 1.9em; position: relative; }
td.tick::before { content: ""; position: absolute; left: .5em; top: .45em; width: .8em;
  height: .8em; border: 1px solid #000; }
)";

/// A shorter cell, such as a cost or a tag number, is never broken across lines.
constexpr std::size_t kLongCellBytes = 15;

std::string html_cell(std::string_view tag, const std::string& text, bool has_box) {
  std::vector<std::string> classes;
  if (has_box) classes.emplace_back("tick");
  if (text.size() >= kLongCellBytes) classes.emplace_back("long");
  return fmt::format("<{0}{1}>{2}</{0}>", tag,
                     classes.empty() ? "" : " class=\"" + join(classes, " ") + "\"",
                     report::xml(text));
}

}  // namespace

Printout::Printout(Format format, std::string_view title) : is_html_(format == Format::Html) {
  if (is_html_) {
    text_ = fmt::format(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<title>{}</title>\n<style>\n{}</style>\n</head>\n<body>\n",
        report::xml(title), kPrintoutStyle);
  }
  add_block("h1", "# ", title);
}

void Printout::add_block(std::string_view tag, std::string_view markdown_mark,
                         std::string_view text) {
  text_ += is_html_ ? fmt::format("<{0}>{1}</{0}>\n", tag, report::xml(text))
                    : fmt::format("{}{}\n", markdown_mark, report::markdown(text));
}

void Printout::add_heading(std::string_view text) { add_block("h2", "\n## ", text); }

void Printout::add_paragraph(std::string_view text) { add_block("p", "\n", text); }

void Printout::add_list(const std::vector<std::string>& items) {
  text_ += is_html_ ? "<ul>\n" : "\n";
  for (const std::string& item : items) add_block("li", "- ", item);
  if (is_html_) text_ += "</ul>\n";
}

void Printout::add_table(const Row& head, const std::vector<Row>& rows,
                         std::size_t ticked_columns) {
  const auto add_row = [&](const Row& row, std::string_view tag) {
    text_ += is_html_ ? "<tr>" : "|";
    for (std::size_t column = 0; column < row.size(); ++column) {
      const bool has_box = tag == "td" && column + ticked_columns >= row.size();
      text_ += is_html_
                   ? html_cell(tag, row[column], has_box)
                   : fmt::format(" {}{} |", has_box ? "☐ " : "", report::markdown(row[column]));
    }
    text_ += is_html_ ? "</tr>\n" : "\n";
  };
  text_ += is_html_ ? "<table>\n<thead>\n" : "\n";
  add_row(head, "th");
  if (is_html_) {
    text_ += "</thead>\n<tbody>\n";
  } else {
    for (std::size_t column = 0; column < head.size(); ++column) text_ += "| --- ";
    text_ += "|\n";
  }
  for (const Row& row : rows) add_row(row, "td");
  if (is_html_) text_ += "</tbody>\n</table>\n";
}

std::string Printout::finish() && {
  if (is_html_) text_ += "</body>\n</html>\n";
  return std::move(text_);
}

}  // namespace mbt
