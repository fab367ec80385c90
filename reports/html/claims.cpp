// The detailed part of index.html. Each result stands beside its formal statement and its pictures,
// and its claims follow as rows that unfold. A claim's anchor lies inside its row, because a
// browser then unfolds the row to show the target of a link.
#include <fmt/format.h>

#include <algorithm>

#include "reports/escape.hpp"
#include "reports/formulas.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/parts.hpp"
#include "reports/svg/strategy.hpp"
#include "src/io/text.hpp"

namespace mbt::report {
namespace {

constexpr std::size_t kUnfoldedExhibits = 4;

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

/// A link to the entry that holds the claim, or only the claim's id if it is not on the page.
std::string support_link(const std::string& id, const Contents& contents) {
  for (const Section& section : contents.sections) {
    for (const Entry& entry : section.entries) {
      const auto has_id = [&](const ClaimResult* member) { return member->claim->id == id; };
      if (std::ranges::any_of(entry.members, has_id)) return claim_link(entry.name);
    }
  }
  return code(id);
}

std::string links_html(const ClaimResult& result, const Contents& contents) {
  std::vector<std::string> findings;
  for (const Concern& concern : contents.concerns) {
    if (std::ranges::count(concern.instances(), &result, &Concern::result) > 0) {
      findings.push_back(finding_link(concern));
    }
  }
  std::vector<std::string> supports;
  for (const std::string& id : result.claim->rests_on) {
    const std::string link = support_link(id, contents);
    if (std::ranges::count(supports, link) == 0) supports.push_back(link);
  }
  std::vector<std::string> files;
  if (result.counterexample && !result.counterexample->file.empty()) {
    files.push_back(file_link(result.counterexample->file));
  }
  for (const std::string& file : result.files) files.push_back(file_link(file));
  return term("Finding", join(findings, "<br>")) + term("Rests on", join(supports)) +
         term("Files", join(files, "<br>"));
}

std::string facts_html(const ClaimResult& result, const Contents& contents) {
  const Claim& claim = *result.claim;
  std::string text = terms({{"Method", claim.method},
                            {"Cases", cases_text(result)},
                            {"Binding when", claim.binding_when},
                            {"Tallies", tallies_text(result)},
                            {"Caveat", join(result.caveats(), " ")}});
  if (result.worst) {
    text += term("Tight figure", prose(figure_text(result)));
    text += term("Reached at", lines_html(case_lines(claim, result.worst->witness)));
  }
  return "<dl>\n" + text + term("Mutants", mutants_html(result)) + links_html(result, contents) +
         term("LaTeX label", code(claim.paper.label)) + term("Repeat", code(result.command)) +
         "</dl>\n";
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

/// The counts shown on a claim's row: "1,200 cases, 300 binding; 2 of 2 mutants caught".
std::string counts_text(const ClaimResult& total) {
  if (total.claim->evidence == Claim::Evidence::Formal) return "";
  std::string text =
      fmt::format("{}, {} binding", counted(total.cases, "case"), grouped(total.binding_cases));
  if (!total.mutants.empty()) text += "; " + mutants_caught_text(total.mutants) + " mutants caught";
  return text;
}

/// An entry as a row that unfolds to `body`. The folded row still shows the scope, so that no
/// verdict is read or printed without its scope.
std::string fold(const Entry& entry, std::string_view body) {
  const Claim& claim = *entry.first().claim;
  const std::string role =
      entry.is_series() ? counted(entry.members.size(), "claim") : std::string(role_of(claim));
  const std::string place = entry.place();
  return fmt::format(
      "<details class=\"{}\"><summary>{} <span class=\"id\">{}</span> <span class=\"muted\">{}{}"
      "</span> <span class=\"counts\">{}</span><span class=\"scope\">{}</span></summary>\n"
      "<div id=\"{}\">\n{}</div>\n</details>\n",
      entry.is_series() ? "series" : "claim", badge(entry.verdict(), claim.kind), xml(entry.name),
      role, place.empty() ? "" : "; " + xml(place), counts_text(entry.total()),
      prose(entry.scope()), anchor_of(entry.name), body);
}

std::string statement_html(const Claim& claim) {
  return "<p class=\"statement\">" + prose(claim.statement) + "</p>\n";
}

/// A row that unfolds for each entry. The exhibits of the `featured` claims are left out, since the
/// article shows them above the rows.
std::string folds_html(const std::vector<Entry>& entries,
                       const std::vector<const ClaimResult*>& featured, const Contents& contents) {
  const auto claim_html = [&](const ClaimResult* result) {
    const bool shown = std::ranges::count(featured, result) > 0;
    return fold({result->claim->id, {result}}, statement_html(*result->claim) +
                                                   facts_html(*result, contents) +
                                                   (shown ? "" : exhibits_html(result->exhibits)));
  };
  std::string text;
  for (const Entry& entry : entries) {
    std::string members;
    for (const ClaimResult* member : entry.members) members += claim_html(member);
    text += entry.is_series() ? fold(entry, members) : members;
  }
  return text;
}

/// The part of a result's article that comes before the rows of its claims.
struct ArticleHead {
  std::string anchor;
  std::string_view title;
  std::string badge;
  std::string words;
  /// The claims whose exhibits are shown without unfolding. A formal statement is set beside
  /// `words`.
  std::vector<const ClaimResult*> featured{};
};

std::string article_html(const ArticleHead& head, const std::vector<Entry>& entries,
                         const Contents& contents) {
  std::string formal;
  std::string pictures;
  for (const ClaimResult* result : head.featured) {
    if (result->claim->evidence == Claim::Evidence::Formal) {
      for (const Exhibit& exhibit : result->exhibits) formal += exhibit_html(exhibit);
    } else {
      pictures += exhibits_html(result->exhibits);
    }
  }
  return fmt::format(
      "<article class=\"result\"{}>\n<h3>{} {}</h3>\n{}{}{}</article>\n",
      head.anchor.empty() ? "" : " id=\"" + head.anchor + "\"", xml(head.title), head.badge,
      formal.empty()
          ? head.words
          : fmt::format("<div class=\"beside\">\n<div>\n{}</div>\n<div>\n{}</div>\n</div>\n",
                        head.words, formal),
      pictures, folds_html(entries, head.featured, contents));
}

std::string result_html(const Section& section, const Contents& contents) {
  const Standing& standing = standing_of(*section.result, contents.standings);
  ArticleHead head{
      anchor_of(*section.result), standing.name(), badge(standing.status, Claim::Kind::Statement),
      "<p class=\"statement\">" + formulas_html(standing.numbered.statement) + "</p>\n"};
  head.words += "<p class=\"key\">Evidence: " + xml(join(standing.evidence(), "; ")) + ".</p>\n";
  for (const std::vector<const Concern*>* concerns : {&standing.major, &standing.minor}) {
    for (const Concern* concern : *concerns)
      head.words += "<p class=\"found\">" + finding_link(*concern) + "</p>\n";
  }
  for (const ClaimResult* result : section.results()) {
    if (result == standing.measured || result->claim->evidence == Claim::Evidence::Formal) {
      head.featured.push_back(result);
    }
  }
  return article_html(head, section.entries, contents);
}

std::string own_result_html(const Section& section, const Contents& contents) {
  const OwnResult& own = *section.own;
  const OwnStanding& standing = *std::ranges::find(
      contents.own_standings, &own, [](const OwnStanding& each) { return &each.own; });
  std::string words = "<p class=\"statement\">" + formulas_html(own.statement) + "</p>\n";
  if (!own.not_covered.empty()) words += "<p class=\"key\">" + xml(own.not_covered) + "</p>\n";
  return article_html({anchor_of(own), own.name, badge(standing.status, Claim::Kind::Statement),
                       words, section.results()},
                      section.entries, contents);
}

/// An article for a claim or a series that is part of no named result, such as a user's.
std::string single_entry_html(const Entry& entry, const Contents& contents) {
  const Claim& claim = *entry.first().claim;
  return article_html({"", claim.paper.number.empty() ? entry.name : claim.paper.number,
                       badge(entry.verdict(), claim.kind), statement_html(claim), entry.members},
                      {entry}, contents);
}

}  // namespace

std::string sections_html(Section::Kind kind, const Contents& contents) {
  std::string text;
  for (const Section& section : contents.sections) {
    if (section.kind != kind) continue;
    if (kind == Section::Kind::Result) {
      text += result_html(section, contents);
    } else if (section.own != nullptr) {
      text += own_result_html(section, contents);
    } else if (kind == Section::Kind::Own || kind == Section::Kind::Ours) {
      for (const Entry& entry : section.entries) text += single_entry_html(entry, contents);
    } else {
      text += folds_html(section.entries, {}, contents);
    }
  }
  return text;
}

}  // namespace mbt::report
