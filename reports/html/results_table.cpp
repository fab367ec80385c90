// The first screen of index.html: a row for each of the paper's nine results, and a line for each
// of ours. On a phone the style sheet turns a row into a card.
#include <fmt/format.h>

#include "reports/escape.hpp"
#include "reports/formulas.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/parts.hpp"
#include "src/io/text.hpp"

namespace mbt::report {
namespace {

std::string findings_cell(const Standing& standing) {
  std::string text;
  for (const Concern* concern : standing.major) text += "<div>" + finding_link(*concern) + "</div>";
  if (standing.minor.empty()) return text;
  return text + fmt::format(R"(<div><a class="muted" href="#finding-{}">{}{} minor</a></div>)",
                            standing.minor.front()->number, text.empty() ? "" : "and ",
                            standing.minor.size());
}

std::string result_row(const Standing& standing) {
  const std::string name = standing.claims.empty()
                               ? std::string(standing.name())
                               : fmt::format(R"(<a href="#{}">{}</a>)",
                                             anchor_of(standing.numbered.result), standing.name());
  return fmt::format(
      R"(<tr><th scope="row">{}</th><td class="says">{}</td><td class="status">{}</td>)"
      R"(<td class="closest">{}</td><td class="found">{}</td></tr>)"
      "\n",
      name, formulas_html(standing.numbered.in_plain_words),
      badge(standing.status, Claim::Kind::Statement), xml(standing.closest_case()),
      findings_cell(standing));
}

}  // namespace

std::string results_table_html(const std::vector<Standing>& standings) {
  if (!has_table(standings)) return "";
  std::string text =
      "<table class=\"results\">\n<thead><tr><th>Result</th><th>Statement</th><th>Status</th>"
      "<th>Closest case found</th><th>Findings</th></tr></thead>\n<tbody>\n";
  for (const Standing& standing : standings) text += result_row(standing);
  return text + "</tbody>\n</table>\n<p class=\"key\">" + xml(kResultsKey) + "</p>\n";
}

std::string own_results_html(const std::vector<OwnStanding>& standings) {
  std::string text;
  for (const auto& [own, status, claims] : standings) {
    if (claims.empty()) continue;
    text += fmt::format("<p class=\"ours\">Our own result <a href=\"#{}\">{}</a> {} {}</p>\n",
                        anchor_of(own), own.name, badge(status, Claim::Kind::Statement),
                        formulas_html(own.statement));
  }
  return text;
}

}  // namespace mbt::report
