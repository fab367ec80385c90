// index.html: one file that needs no script and no network. It runs from the answer to the
// evidence: the nine results, what an author must act on, what can be trusted, and each claim in
// full.
#include <fmt/format.h>

#include "reports/audit/audit_files.hpp"
#include "reports/audit/conclusion.hpp"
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
  /// The shorter name that the part has in the line of contents.
  std::string_view link;
};

std::string unchecked_html(const std::vector<Unchecked>& unchecked) {
  std::string items;
  for (const auto& [what, why] : unchecked) {
    items += fmt::format("<li><strong>{}</strong><br>{}</li>\n", prose(what), prose(why));
  }
  return items.empty() ? "" : "<ul class=\"unchecked\">\n" + items + "</ul>\n";
}

std::string definitions(const std::vector<Fact>& facts) {
  return facts.empty() ? "" : "<dl>\n" + terms(facts) + "</dl>\n";
}

std::string run_html(const Audit& audit) {
  return "<dl>\n" + terms(run_facts(audit)) +
         term("Also as", join({file_link("findings.tex"), file_link("audit.json"),
                               file_link("audit.md"), file_link("junit.xml")})) +
         "</dl>\n";
}

std::string header_html(const Conclusion& conclusion, const Audit& audit) {
  return fmt::format(
      "<p class=\"subject\">A {} by mbt of <a href=\"{}\"><cite>{}</cite></a>, by {}</p>\n"
      "<h1>{}</h1>\n<p class=\"lede\">{}</p>\n",
      audit.made_by.empty() ? fmt::format("{} audit", name_of(audit.effort)) : "check",
      kPaperAddress, kPaperTitle, kPaperAuthors, prose(conclusion.headline),
      prose(join(conclusion.sentences, " ")));
}

std::string with_note(std::string_view note, const std::string& body) {
  return body.empty() ? "" : fmt::format("<p class=\"aside\">{}</p>\n{}", note, body);
}

std::vector<Part> parts_of(const Audit& audit, const Contents& contents) {
  using enum Section::Kind;
  std::vector<Part> parts{{"own", title_of(Own), sections_html(Own, contents), "Your claims"}};
  for (const ConcernGroup& group : concern_groups()) {
    parts.push_back(
        {group.anchor, group.title, findings_html(group, contents.concerns), group.title});
  }
  parts.insert(
      parts.end(),
      {{"misprints", "Misprints", with_note(kMisprintsAreRead, definitions(misprint_facts(audit))),
        "Misprints"},
       {"trust", "What the verdicts rest on", definitions(trust_facts(audit)), "What to trust"},
       {"unchecked", "Not checked", unchecked_html(audit.unchecked), "Not checked"},
       {"ours", title_of(Ours),
        with_note("The paper does not claim these, and they count neither for it nor against it.",
                  sections_html(Ours, contents)),
        "Beyond the paper"},
       {"results", title_of(Result),
        with_note("A <em>step</em> is a line of proof or pseudocode, read literally: it can fail "
                  "where its "
                  "result stands. A <em>mutant</em> is a deliberately wrong algorithm or constant, "
                  "which the "
                  "same check must refute. Each row unfolds; ≈ marks a value that is rounded for "
                  "display.",
                  sections_html(Result, contents)),
        "Result by result"},
       {"introduction", title_of(Background), sections_html(Background, contents), "Introduction"},
       {"toolkit", title_of(Toolkit), sections_html(Toolkit, contents), "mbt itself"},
       {"map", "What rests on what", dependency_map_html(contents.sections), "Map"},
       {"run", "This run", run_html(audit), "This run"}});
  return parts;
}

}  // namespace

std::string audit_html(const Audit& audit) {
  const Conclusion conclusion = conclusion_of(audit);
  const std::vector<Section> sections = sections_of(audit);
  const std::vector<Concern> concerns = concerns_of(audit);
  const std::vector<Standing> standings = standings_of(audit, concerns);
  const std::vector<OwnStanding> own_standings = own_standings_of(audit);
  std::string links;
  std::string body;
  for (const Part& part : parts_of(audit, {sections, concerns, standings, own_standings})) {
    if (part.body.empty()) continue;
    links += fmt::format("<a href=\"#{}\">{}</a>\n", part.anchor, part.link);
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
                     header_html(conclusion, audit),
                     results_table_html(standings) + own_results_html(own_standings), links, body);
}

}  // namespace mbt
