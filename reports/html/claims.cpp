// Each claim in full. The main results and the gap families start unfolded, the rest folded.
// Anchors lie inside the folds, because a browser opens a fold to show the target of a link.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "reports/escape.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/parts.hpp"
#include "reports/svg/strategy.hpp"
#include "src/io/text.hpp"

namespace mbt::report {
namespace {

constexpr std::size_t kUnfoldedExhibits = 4;

struct Context {
  const std::vector<Concern>& concerns;
  /// For each claim on the page, the name of its entry.
  std::map<std::string, std::string> entry_of;
};

std::string mutants_html(const ClaimResult& result) {
  std::string text;
  for (const MutantResult& mutant : result.mutants) {
    const MutantFate fate = fate_of(mutant);
    text += fmt::format(R"(<div>{} <span class="badge {}">{}</span> {}</div>)", code(mutant.name),
                        fate == MutantFate::Caught     ? "holds"
                        : fate == MutantFate::Survived ? "refuted"
                                                       : "open",
                        name_of(fate), prose(description_of(mutant, *result.claim)));
  }
  return text;
}

std::string links_html(const ClaimResult& result, const Context& context) {
  std::vector<std::string> findings;
  for (std::size_t at = 0; at < context.concerns.size(); ++at) {
    if (context.concerns[at].result != &result) continue;
    findings.push_back(fmt::format(R"(<a href="#finding-{0}">finding {0}</a>)", at + 1));
  }
  std::vector<std::string> supports;
  for (const std::string& id : result.claim->rests_on) {
    const auto entry = context.entry_of.find(id);
    const std::string link = entry == context.entry_of.end() ? code(id) : claim_link(entry->second);
    if (std::ranges::count(supports, link) == 0) supports.push_back(link);
  }
  std::vector<std::string> files;
  if (result.counterexample && !result.counterexample->file.empty()) {
    files.push_back(file_link(result.counterexample->file));
  }
  for (const std::string& file : result.files) files.push_back(file_link(file));
  return term("See", join(findings)) + term("Rests on", join(supports)) +
         term("Files", join(files, "<br>"));
}

std::string facts_html(const ClaimResult& result, const Context& context) {
  const Claim& claim = *result.claim;
  std::string text = terms({{"Method", claim.method},
                            {"Scope", scope_text(result)},
                            {"Cases", cases_text(result)},
                            {"Binding when", claim.binding_when},
                            {"Tallies", tallies_text(result)}});
  if (result.worst) {
    const Case& worst = result.worst->witness;
    text += term("Tight figure", prose(figure_text(result)));
    text += term("Reached at", lines_html(case_lines(worst.instance, worst.parameters)));
  }
  return "<dl>\n" + text + term("Mutants", mutants_html(result)) + links_html(result, context) +
         term("Repeat", code(result.command)) + "</dl>\n";
}

std::string exhibits_html(const std::vector<Exhibit>& exhibits) {
  const bool many = exhibits.size() > kUnfoldedExhibits;
  std::string unfolded;
  std::string folded;
  for (std::size_t at = 0; at < exhibits.size(); ++at) {
    (many && at >= 2 ? folded : unfolded) += exhibit_html(exhibits[at]);
  }
  if (unfolded.empty()) return "";
  std::string text = "<div class=\"exhibits\">\n" + unfolded + "</div>\n";
  if (std::ranges::any_of(exhibits, [](const Exhibit& exhibit) {
        return std::holds_alternative<StrategyPictures>(exhibit.content);
      })) {
    text += fmt::format("<p class=\"key\">{}</p>\n", kStrategyKey);
  }
  if (!many) return text;
  return fmt::format(
      "{}<details class=\"more\"><summary>{} more exhibits</summary>\n<div class=\"exhibits\">\n{}"
      "</div>\n</details>\n",
      text, exhibits.size() - 2, folded);
}

std::string fold(const Entry& entry, std::string_view place, bool open, std::string_view body) {
  return fmt::format(
      "<details class=\"claim\"{}><summary><span class=\"id\">{}</span> <span class=\"muted\">{}"
      "</span> {}</summary>\n<div id=\"{}\">\n{}</div>\n</details>\n",
      open ? " open" : "", xml(entry.name), xml(place),
      badge(entry.verdict(), entry.first().claim->kind), anchor_of(entry.name), body);
}

std::string claim_html(const ClaimResult& result, bool open, const Context& context) {
  const Claim& claim = *result.claim;
  return fold({claim.id, {&result}}, reference_text(claim.paper), open,
              "<p class=\"statement\">" + prose(claim.statement) + "</p>\n" +
                  facts_html(result, context) + exhibits_html(result.exhibits));
}

std::string entry_html(const Entry& entry, Topic topic, const Context& context) {
  const bool open = topic == Topic::Result || topic == Topic::Own ||
                    (topic == Topic::Background && !entry.first().exhibits.empty());
  if (!entry.is_series()) return claim_html(entry.first(), open, context);
  std::string body;
  for (const ClaimResult* member : entry.members) body += claim_html(*member, false, context);
  return fold(entry, fmt::format("{} ({} claims)", entry.place(), entry.members.size()), false,
              body);
}

}  // namespace

std::string claims_html(const std::vector<Section>& sections,
                        const std::vector<Concern>& concerns) {
  Context context{concerns, {}};
  for (const Section& section : sections) {
    for (const Entry& entry : section.entries) {
      for (const ClaimResult* member : entry.members)
        context.entry_of[member->claim->id] = entry.name;
    }
  }
  std::string text;
  for (const Section& section : sections) {
    text += fmt::format("<h3>{}</h3>\n", section.title);
    for (const Entry& entry : section.entries) text += entry_html(entry, section.topic, context);
  }
  return text;
}

}  // namespace mbt::report
