// index.html: one file that needs no script and no network. It runs from the answer to the
// evidence: the conclusion, the findings, the verdicts, and last each claim in full.
#include <fmt/format.h>

#include "reports/audit/audit_files.hpp"
#include "reports/escape.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/parts.hpp"
#include "reports/svg/canvas.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

using namespace report;

struct Part {
  std::string_view anchor;
  std::string_view title;
  std::string body;
};

std::string unchecked_html(const std::vector<Unchecked>& unchecked) {
  std::string items;
  for (const auto& [what, why] : unchecked) {
    items += fmt::format("<li><strong>{}</strong><br>{}</li>\n", prose(what), prose(why));
  }
  return items.empty() ? "" : "<ul class=\"unchecked\">\n" + items + "</ul>\n";
}

std::string misprints_html(const Audit& audit) {
  if (audit.misprints.empty()) return "";
  return fmt::format("<p class=\"aside\">{}</p>\n<dl>\n{}</dl>\n", kMisprintsAreRead,
                     terms(misprint_facts(audit)));
}

std::string run_html(const Audit& audit) {
  return "<dl>\n" + terms(run_facts(audit)) +

         term("Also as",
              join({file_link("audit.json"), file_link("audit.md"), file_link("junit.xml")})) +
         "</dl>\n";
}

std::string header_html(const Conclusion& conclusion, Effort effort) {
  return fmt::format(
      "<p class=\"subject\">A {} audit by mbt of <cite>{}</cite>, by {}</p>\n<h1>{}</h1>\n"
      "<p class=\"lede\">{}</p>\n<p class=\"aside\">{}</p>\n",
      name_of(effort), kPaperTitle, kPaperAuthors, prose(conclusion.headline),
      prose(join(conclusion.sentences, " ")), kEvidenceIsNotProof);
}

}  // namespace

std::string audit_html(const Audit& audit) {
  const Conclusion conclusion = conclusion_of(audit);
  const std::vector<Section> sections = sections_of(audit);
  const std::vector<Concern> concerns = concerns_of(audit);
  const std::vector<Part> parts{{"findings", "Findings", findings_html(concerns)},
                                {"verdicts", "Verdicts and scope", verdicts_html(sections)},
                                {"unchecked", "Not checked", unchecked_html(audit.unchecked)},
                                {"misprints", "Misprints", misprints_html(audit)},
                                {"bounds", "How tight the bounds are", bounds_html(sections)},
                                {"map", "What rests on what", dependency_map_html(sections)},
                                {"claims", "Each claim in full", claims_html(sections, concerns)},
                                {"run", "This run", run_html(audit)}};
  std::string links;
  std::string body;
  for (const Part& part : parts) {
    if (part.body.empty()) continue;
    links += fmt::format("<a href=\"#{}\">{}</a>\n", part.anchor, part.title);
    body += fmt::format("<section id=\"{}\">\n<h2>{}</h2>\n{}</section>\n", part.anchor, part.title,
                        part.body);
  }
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>mbt audit: {}</title>
<style>{}{}</style>
</head>
<body>
<header>
{}{}<nav aria-label="Contents">
{}</nav>
</header>
<main>
{}</main>
</body>
</html>
)",
                     xml(conclusion.headline), chart_style(), page_style(),
                     header_html(conclusion, audit.effort), glance_html(sections, concerns), links,
                     body);
}

}  // namespace mbt
