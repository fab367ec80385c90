// A claim's exhibits as HTML figures. One that is wider than the page scrolls in its own box, and
// shrinks in print.
#include <fmt/format.h>

#include <algorithm>

#include "reports/escape.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/parts.hpp"
#include "reports/svg/chart.hpp"
#include "reports/svg/strategy.hpp"

namespace mbt::report {
namespace {

// Widths in pixels. They must agree with the style sheet in style.cpp.
constexpr double kColumnWidth = 450;
constexpr double kNarrowestDrawing = 150;
constexpr double kDrawingGap = 24;

/// Numbers are shown as decimals, which unlike fractions can be compared down a column. The tooltip
/// has the exact value.
std::string cell_html(const Table::Cell& cell) {
  if (const auto* text = std::get_if<std::string>(&cell)) return "<td>" + prose(*text) + "</td>";
  const auto& value = std::get<Rational>(cell);
  return fmt::format(R"(<td class="number" title="{}">{}</td>)", xml(to_display(value)),
                     decimal_text(value));
}

std::string table_html(const Table& table) {
  std::string text = "<div class=\"scroll\"><table class=\"data\">\n<thead><tr>";
  for (std::size_t at = 0; at < table.columns.size(); ++at) {
    const bool numbers = std::ranges::any_of(table.rows, [&](const std::vector<Table::Cell>& row) {
      return at < row.size() && std::holds_alternative<Rational>(row[at]);
    });
    text +=
        fmt::format("<th{}>{}</th>", numbers ? " class=\"number\"" : "", prose(table.columns[at]));
  }
  text += "</tr></thead>\n";
  for (const std::vector<Table::Cell>& row : table.rows) {
    text += "<tr>";
    for (const Table::Cell& cell : row) text += cell_html(cell);
    text += "</tr>\n";
  }
  return text + "</table></div>\n";
}

struct Body {
  std::string html;
  /// Whether the figure needs both columns of the page.
  bool wide;
};

Body drawings_of(const std::vector<NamedStrategy>& strategies, const Instance& instance) {
  std::string text;
  double width = 0;
  for (const NamedStrategy& named : strategies) {
    const StrategyDrawing drawing = draw_strategy(named, instance);
    const std::string note = drawing.hidden_nodes == 0
                                 ? ""
                                 : fmt::format(R"( <span class="muted">({} not drawn)</span>)",
                                               counted(drawing.hidden_nodes, "later node"));
    text += fmt::format("<div><p>{}{}</p><div class=\"scroll\">{}</div></div>\n",
                        prose(named.label), note, drawing.svg);
    width += std::max(drawing.width, kNarrowestDrawing) + kDrawingGap;
  }
  return {"<div class=\"strategies\">\n" + text + "</div>\n", width > kColumnWidth + kDrawingGap};
}

Body body_of(const Exhibit& exhibit) {
  if (const auto* chart = std::get_if<Chart>(&exhibit.content)) {
    return {chart_svg(*chart, exhibit.title), false};
  }
  if (const auto* table = std::get_if<Table>(&exhibit.content)) {
    return {table_html(*table), table->columns.size() > 4};
  }
  if (const auto* source = std::get_if<Verbatim>(&exhibit.content)) {
    std::string text;
    for (const std::string& line : lines_of(source->text)) text += xml(line) + "\n";
    return {"<pre>" + text + "</pre>\n", true};
  }
  const auto& [instance, strategies] = std::get<StrategyPictures>(exhibit.content);
  Body body = drawings_of(strategies, instance);
  body.html.insert(0, "<p class=\"key\">" + lines_html(case_lines(instance)) + "</p>\n");
  return body;
}

}  // namespace

std::string strategies_html(const std::vector<NamedStrategy>& strategies,
                            const Instance& instance) {
  return strategies.empty() ? "" : drawings_of(strategies, instance).html;
}

std::string exhibit_html(const Exhibit& exhibit) {
  const Body body = body_of(exhibit);
  return fmt::format("<figure{}>\n<figcaption><strong>{}</strong> {}</figcaption>\n{}</figure>\n",
                     body.wide ? " class=\"wide\"" : "", prose(exhibit.title),
                     prose(exhibit.caption), body.html);
}

}  // namespace mbt::report
