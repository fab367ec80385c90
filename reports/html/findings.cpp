// The first screen, which has one tile for each claim and one line for each finding, and the
// findings in full.
#include <fmt/format.h>

#include <algorithm>

#include "reports/escape.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/parts.hpp"
#include "reports/svg/sides.hpp"
#include "reports/svg/strategy.hpp"
#include "src/io/text.hpp"

namespace mbt::report {
namespace {

std::string tiles_html(const Section& section) {
  const std::vector<const ClaimResult*> results = section.results();
  std::vector<std::string> counts;
  for (const Verdict verdict :
       {Verdict::Refuted, Verdict::Incomplete, Verdict::Vacuous, Verdict::Proved, Verdict::Holds}) {
    const auto count = std::ranges::count(results, verdict, &ClaimResult::verdict);
    if (count == 0) continue;
    counts.push_back(fmt::format(
        "{} {}", count, verdict == Verdict::Holds && count > 1 ? "hold" : name_of(verdict)));
  }
  std::string tiles;
  for (const ClaimResult* result : results) {
    const Look look = look_of(result->verdict, result->claim->kind);
    tiles += fmt::format(
        R"(<a class="{0}" href="#{1}" title="{2}: {3}" aria-label="{2}: {3}">{4}</a>)", look.style,
        anchor_of(result->claim->id), xml(result->claim->id), name_of(result->verdict), look.sign);
  }
  return fmt::format("<p>{} <span class=\"muted\">{}</span></p>\n<div class=\"tiles\">{}</div>\n",
                     section.title, join(counts), tiles);
}

std::string_view style_of(const Concern& concern) {
  return concern.kind == Concern::Kind::RefutedStep ? "slip" : "refuted";
}

std::string consequence_html(const Concern& concern) {
  const std::optional<Verdict>& lemma = concern.result->lemma_verdict;
  const bool harmless = concern.kind == Concern::Kind::RefutedStep && lemma && passed(*lemma);
  return fmt::format(R"(<span class="badge {}">{}</span>)", harmless ? "holds" : style_of(concern),
                     xml(concern.consequence));
}

std::string place_html(const Concern& concern) {
  const std::string& number = concern.result->claim->paper.number;
  return number.empty() ? "" : xml(number) + ": ";
}

std::string finding_line(const Concern& concern, std::size_t number) {
  return fmt::format(
      "<li><a href=\"#finding-{}\">{}<span class=\"id\">{}</span></a> {}<span class=\"gist\">{}"
      "</span></li>\n",
      number, place_html(concern), xml(concern.result->claim->id), consequence_html(concern),
      prose(concern.gist()));
}

std::string witness_terms(const ClaimResult& result) {
  const Counterexample& found = *result.counterexample;
  const Inequality& failed = found.violation.inequality;
  const std::string sides = fmt::format("{}<br>This needs {} {} {}, which is false.{}",
                                        prose(failed.name), xml(to_display(failed.left.value)),
                                        trim(prose(fmt::format(" {} ", name_of(failed.relation)))),
                                        xml(to_display(failed.right.value)), sides_svg(failed));
  return term("Smallest witness",
              lines_html(case_lines(found.witness.instance, found.witness.parameters))) +
         term("Caveat", xml(witness_caveat(result))) +
         term("Where", prose(found.violation.context)) + term("Violated", sides) +
         term("Strategies", strategies_html(strategies_of(found), found.witness.instance));
}

std::string finding_html(const Concern& concern, std::size_t number) {
  const ClaimResult& result = *concern.result;
  std::string body = terms(concern.problem);
  if (concern.has_witness()) body += witness_terms(result);
  body += terms(concern.remedy);
  if (concern.has_witness() && !result.counterexample->file.empty()) {
    const std::string& file = result.counterexample->file;
    body += term("Replay", "<code>mbt replay " + file_link(file) + "</code>");
  } else {
    body += term("Repeat", code(result.command));
  }
  return fmt::format(
      "<article class=\"finding {}\" id=\"finding-{}\">\n<h3>{}. {}{} {} {}</h3>\n<dl>\n{}</dl>\n"
      "</article>\n",
      style_of(concern), number, number, place_html(concern), claim_link(result.claim->id),
      xml(concern.predicate), consequence_html(concern), body);
}

}  // namespace

std::string glance_html(const std::vector<Section>& sections,
                        const std::vector<Concern>& concerns) {
  std::string tiles;
  for (const Section& section : sections) tiles += tiles_html(section);
  std::string lines;
  for (std::size_t at = 0; at < concerns.size(); ++at) lines += finding_line(concerns[at], at + 1);
  return fmt::format(
      "<div class=\"glance\">\n<div>\n<h2>At a glance</h2>\n{}</div>\n<div>\n"
      "<h2>What was found</h2>\n{}</div>\n</div>\n",
      tiles,
      lines.empty() ? "<p>No counterexample and no surviving mutant.</p>\n"
                    : "<ol>\n" + lines + "</ol>\n");
}

std::string findings_html(const std::vector<Concern>& concerns) {
  if (concerns.empty()) return "";
  std::string text =
      "<p class=\"aside\">A step is a line of proof or pseudocode, read literally: it can fail "
      "where "
      "its lemma stands. Each witness is the smallest that was found, and was confirmed by a "
      "second, plain computation.</p>\n";
  text += fmt::format("<p class=\"key\">{}</p>\n", kStrategyKey);
  for (std::size_t at = 0; at < concerns.size(); ++at) text += finding_html(concerns[at], at + 1);
  return text;
}

}  // namespace mbt::report
