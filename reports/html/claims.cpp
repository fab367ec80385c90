// The detail: each result beside its formal statement and its pictures, then its claims, folded.
// Anchors lie inside the folds, because a browser opens a fold to show the target of a link.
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

/// To the entry that holds the claim, if it is on the page.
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
                            {"Tallies", tallies_text(result)}});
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

/// "1,200 cases, 300 binding; 2 of 2 mutants caught".
std::string counts_text(const ClaimResult& total) {
  if (total.claim->evidence == Claim::Evidence::Formal) return "";
  std::string text =
      fmt::format("{}, {} binding", counted(total.cases, "case"), grouped(total.binding_cases));
  if (!total.mutants.empty()) text += "; " + mutants_caught_text(total.mutants) + " mutants caught";
  return text;
}

/// The scope shows while it is folded, so that no verdict is read or printed without it.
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

/// `featured` are the claims whose exhibits stand outside the folds.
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

/// What an article says before its claims.
struct Opening {
  std::string anchor;
  std::string_view title;
  std::string badge;
  std::string words;
  /// The claims whose exhibits it shows. A formal statement stands beside the words.
  std::vector<const ClaimResult*> featured{};
};

std::string article_html(const Opening& opening, const std::vector<Entry>& entries,
                         const Contents& contents) {
  std::string formal;
  std::string pictures;
  for (const ClaimResult* result : opening.featured) {
    if (result->claim->evidence == Claim::Evidence::Formal) {
      for (const Exhibit& exhibit : result->exhibits) formal += exhibit_html(exhibit);
    } else {
      pictures += exhibits_html(result->exhibits);
    }
  }
  return fmt::format(
      "<article class=\"result\"{}>\n<h3>{} {}</h3>\n{}{}{}</article>\n",
      opening.anchor.empty() ? "" : " id=\"" + opening.anchor + "\"", xml(opening.title),
      opening.badge,
      formal.empty()
          ? opening.words
          : fmt::format("<div class=\"beside\">\n<div>\n{}</div>\n<div>\n{}</div>\n</div>\n",
                        opening.words, formal),
      pictures, folds_html(entries, opening.featured, contents));
}

std::string result_html(const Section& section, const Contents& contents) {
  const Standing& standing =
      *std::ranges::find(contents.standings, *section.result,
                         [](const Standing& each) { return each.numbered.result; });
  Opening opening{
      anchor_of(*section.result), section.title(), badge(standing.status, Claim::Kind::Statement),
      "<p class=\"statement\">" + formulas_html(standing.numbered.statement) + "</p>\n"};
  for (const std::vector<const Concern*>* concerns : {&standing.major, &standing.minor}) {
    for (const Concern* concern : *concerns)
      opening.words += "<p class=\"found\">" + finding_link(*concern) + "</p>\n";
  }
  for (const ClaimResult* result : section.results()) {
    if (result == standing.measured || result->claim->evidence == Claim::Evidence::Formal) {
      opening.featured.push_back(result);
    }
  }
  return article_html(opening, section.entries, contents);
}

/// For claims that the paper does not make. The first states the result and the others support it,
/// so it has the first one's verdict unless one of them fails.
std::string new_result_html(const std::vector<Entry>& entries, const Contents& contents) {
  const std::vector<const ClaimResult*> all = results_in(entries);
  const ClaimResult& first = *all.front();
  const Claim& claim = *first.claim;
  const Verdict verdict = passed(weakest(all)) ? entries.front().verdict() : weakest(all);
  return article_html({"", claim.paper.number.empty() ? entries.front().name : claim.paper.number,
                       badge(verdict, claim.kind), statement_html(claim), all},
                      entries, contents);
}

/// Our claims that sharpen one result of the paper are one article.
std::string new_results_html(const Section& section, const Contents& contents) {
  std::vector<std::vector<Entry>> groups;
  for (const Entry& entry : section.entries) {
    const std::optional<PaperResult> result = entry.first().claim->result;
    const auto group = std::ranges::find_if(groups, [&](const std::vector<Entry>& entries) {
      return section.kind == Section::Kind::Ours && entries.front().first().claim->result == result;
    });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(entry);
  }
  std::string text;
  for (const std::vector<Entry>& entries : groups) text += new_result_html(entries, contents);
  return text;
}

}  // namespace

std::string sections_html(Section::Kind kind, const Contents& contents) {
  std::string text;
  for (const Section& section : contents.sections) {
    if (section.kind != kind) continue;
    if (kind == Section::Kind::Result) {
      text += result_html(section, contents);
    } else if (kind == Section::Kind::Own || kind == Section::Kind::Ours) {
      text += new_results_html(section, contents);
    } else {
      text += folds_html(section.entries, {}, contents);
    }
  }
  return text;
}

}  // namespace mbt::report
