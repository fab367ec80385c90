// Exhibits as figures. What is wider than the page scrolls in its own box, and shrinks in print.
#include <fmt/core.h>

#include <algorithm>

#include "reports/escape.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/parts.hpp"
#include "reports/svg/chart.hpp"
#include "reports/svg/strategy.hpp"

namespace mbt::report {
namespace {

/// Decimals, unlike fractions, can be compared down a column. The exact value is the tooltip.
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

}  // namespace

std::string strategies_html(const std::vector<NamedStrategy>& strategies,
                            const Instance& instance) {
  if (strategies.empty()) return "";
  std::string text = "<div class=\"strategies\">\n";
  for (const NamedStrategy& named : strategies) {
    const auto [svg, hidden] = draw_strategy(named, instance);
    text +=
        fmt::format("<div><p>{}{}</p><div class=\"scroll\">{}</div></div>\n", prose(named.label),
                    hidden == 0 ? ""
                                : fmt::format(R"( <span class="muted">({} not drawn)</span>)",
                                              counted(hidden, "later node")),
                    svg);
  }
  return text + "</div>\n<p class=\"key\">" + strategy_key(strategies) + "</p>\n";
}

std::string exhibit_html(const Exhibit& exhibit) {
  std::string body;
  if (const auto* chart = std::get_if<Chart>(&exhibit.content)) {
    body = chart_svg(*chart, exhibit.title);
  } else if (const auto* table = std::get_if<Table>(&exhibit.content)) {
    body = table_html(*table);
  } else {
    const auto& [instance, strategies] = std::get<StrategyPictures>(exhibit.content);
    body = "<p class=\"key\">" + lines_html(case_lines(instance)) + "</p>\n" +
           strategies_html(strategies, instance);
  }
  return fmt::format("<figure{}>\n<figcaption><strong>{}</strong> {}</figcaption>\n{}</figure>\n",
                     std::holds_alternative<Chart>(exhibit.content) ? "" : " class=\"wide\"",
                     prose(exhibit.title), prose(exhibit.caption), body);
}

}  // namespace mbt::report
