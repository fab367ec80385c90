// audit.md: the report without its pictures, for a repository or a review. It links to no other
// file, so it can be copied anywhere.
#include <fmt/format.h>

#include <algorithm>

#include "reports/audit/audit_files.hpp"
#include "reports/audit/conclusion.hpp"
#include "reports/audit/outline.hpp"
#include "reports/audit/standing.hpp"
#include "reports/escape.hpp"
#include "reports/formulas.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

using namespace report;

/// Escapes a claim's sentence for Markdown, but leaves an id between backticks as a code span.
std::string markdown_prose(std::string_view text) {
  std::string result = markdown(with_symbols(text));
  constexpr std::string_view kTick = "\\`";
  for (std::size_t open = 0; (open = result.find(kTick, open)) != std::string::npos; ++open) {
    const std::size_t start = open + kTick.size();
    std::size_t close = result.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-.", start);
    if (close == std::string::npos || close == start) continue;
    // The star that ends the name of a series needs no escape in a span.
    if (result.compare(close, 4, "\\*\\`") == 0) result.erase(close++, 1);
    if (result.compare(close, kTick.size(), kTick) == 0) result.erase(close, 1).erase(open, 1);
  }
  return result;
}

std::string bullets(const std::vector<Fact>& facts) {
  std::string text;
  for (const Fact& fact : facts) {
    if (fact.text.empty()) continue;
    text += fmt::format("- **{}{}** {}\n", markdown(fact.label),
                        fact.label.ends_with('?') ? "" : ":", markdown_prose(fact.text));
  }
  return text;
}

std::string results_row(const Standing& standing) {
  std::vector<std::string> findings;
  findings.reserve(standing.major.size() + 1);
  for (const Concern* concern : standing.major) findings.push_back(markdown_prose(concern->title));
  if (!standing.minor.empty()) findings.push_back(fmt::format("{} minor", standing.minor.size()));
  return fmt::format("| {} | {} | **{}** | {} |\n", standing.name(),
                     formulas_markdown(standing.numbered.in_plain_words), name_of(standing.status),
                     join(findings, "; "));
}

std::string results_markdown(const std::vector<Standing>& standings) {
  if (!has_table(standings)) return "";
  std::string text = "| result | statement | status | findings |\n| --- | --- | --- | --- |\n";
  for (const Standing& standing : standings) text += results_row(standing);
  return fmt::format("{}\n{}\n", text, kResultsKey);
}

std::string own_results_markdown(const Audit& audit) {
  std::string rows;
  for (const auto& [own, status, claims] : own_standings_of(audit)) {
    if (claims.empty()) continue;
    rows += fmt::format("| {} | {} | **{}** |\n", own.name, formulas_markdown(own.statement),
                        name_of(status));
  }
  if (rows.empty()) return "";
  return "\n| our own result | statement | status |\n| --- | --- | --- |\n" + rows;
}

std::string major_finding(const Concern& concern) {
  std::string text = fmt::format("\n### {}. {} ({})\n\n", concern.number,
                                 markdown_prose(concern.title), markdown(concern.consequence));
  text += bullets({{"Place", concern.place}}) + bullets(concern.problem);
  if (concern.witness != nullptr) text += bullets(witness_facts(*concern.result));
  text += bullets(concern.remedy());
  if (concern.result == nullptr) return text + bullets({{"Found", std::string(kFoundByReading)}});
  if (concern.result->command.empty()) return text;
  return text + fmt::format("- **Repeat:** {}\n", markdown_code(concern.result->command));
}

/// A paragraph in a numbered list: what the paper says, what goes wrong, and the repair.
std::string minor_finding(const Concern& concern) {
  std::vector<std::string> ids;
  std::vector<std::string> explanation;
  for (const Concern* instance : concern.instances()) {
    if (instance->result != nullptr) ids.push_back(markdown_code(instance->result->claim->id));
    for (const Fact& fact : instance->problem) {
      explanation.push_back(fmt::format("*{}:* {}", fact.label, markdown_prose(fact.text)));
    }
  }
  return fmt::format("{}. **{}** ({}). {} *Repair:* {} {}\n", concern.number,
                     markdown_prose(concern.title), markdown(concern.places()),
                     join(explanation, " "), markdown_prose(concern.repairs()),
                     ids.empty() ? "Found by reading." : "Witness: " + join(ids) + ".");
}

std::string findings_markdown(const std::vector<Concern>& concerns) {
  std::string text;
  for (const ConcernGroup& group : concern_groups()) {
    std::string body;
    for (const Concern& concern : concerns) {
      if (concern.gravity != group.gravity) continue;
      if (body.empty() && !concern.is_major()) body = "\n";
      body += concern.is_major() ? major_finding(concern) : minor_finding(concern);
    }
    if (body.empty()) continue;
    text += fmt::format("\n## {}\n{}{}", group.title,
                        group.note.empty() ? "" : fmt::format("\n{}\n", group.note), body);
  }
  return text;
}

std::string verdict_row(const ClaimResult& result) {
  const Claim& claim = *result.claim;
  const Figure& figure = claim.figure;
  std::string tight;
  if (result.worst) {
    tight = (figure.name.empty() ? "" : figure.name + ": ") + brief(result.worst->value);
    if (!figure.bound.empty()) tight += " (" + figure.bound + ")";
  }
  const bool counts = claim.evidence != Claim::Evidence::Formal;
  return fmt::format("| {} | {} | {} | {} | {} | {} | {} | {} |\n", markdown_code(claim.id),
                     name_of(result.verdict), role_of(claim), markdown(claim.paper.number),
                     counts ? grouped(result.cases) : "",
                     counts ? grouped(result.binding_cases) : "",
                     mutants_caught_text(result.mutants), markdown_prose(tight));
}

/// The claim's source listings, as indented blocks: unlike a fence, no text can end those early.
std::string sources_markdown(const ClaimResult& result) {
  std::string text;
  for (const Exhibit& exhibit : result.exhibits) {
    const auto* source = std::get_if<Verbatim>(&exhibit.content);
    if (source == nullptr) continue;
    text +=
        fmt::format("\n**{}** {}\n\n", markdown(exhibit.title), markdown_prose(exhibit.caption));
    for (const std::string& line : lines_of(source->text)) {
      text += line.empty() ? "\n" : "    " + plain(line) + "\n";
    }
  }
  return text;
}

/// The statement of a section's result, and how it fared.
std::string introduction_markdown(const Section& section, const std::vector<Standing>& standings) {
  if (section.own != nullptr) {
    const std::string both = fmt::format("{} {}", section.own->statement, section.own->not_covered);
    return fmt::format("\n{}\n", formulas_markdown(trim(both)));
  }
  if (!section.result) return "";
  const Standing& standing = standing_of(*section.result, standings);
  return fmt::format("\n{}\n\n{}", formulas_markdown(standing.numbered.statement),
                     bullets({{"Evidence", join(standing.evidence(), "; ")},
                              {"Closest case found", standing.closest_case()}}));
}

std::string section_markdown(const Section& section, const std::vector<Standing>& standings) {
  std::string text =
      fmt::format("\n## {}\n{}", section.title(), introduction_markdown(section, standings));
  const std::vector<const ClaimResult*> results = section.results();
  for (const ClaimResult* result : results) {
    if (section.kind == Section::Kind::Ours) {
      text += fmt::format("\n{}: {}\n", markdown_code(result->claim->id),
                          markdown_prose(result->claim->statement));
    }
    text += sources_markdown(*result);
  }
  text +=
      "\n| claim | verdict | kind | paper | cases | binding | mutants caught | tight figure |\n"
      "| --- | --- | --- | --- | ---: | ---: | ---: | --- |\n";
  for (const ClaimResult* result : results) text += verdict_row(*result);
  text += "\nScope:\n\n";
  for (const Entry& entry : section.entries) {
    text += fmt::format("- {}: {}\n", markdown_code(entry.name), markdown_prose(entry.scope()));
  }
  return text;
}

}  // namespace

std::string audit_markdown(const Audit& audit) {
  const Conclusion conclusion = conclusion_of(audit);
  const std::vector<Concern> concerns = concerns_of(audit);
  std::string text = fmt::format("# Audit\n\nOf [*{}*]({}), by {}.\n\n**{}**\n{}\n\n", kPaperTitle,
                                 kPaperAddress, kPaperAuthors, markdown(conclusion.headline),
                                 markdown(join(conclusion.sentences, " ")));
  const std::vector<Standing> standings = standings_of(audit, concerns);
  text += results_markdown(standings) + own_results_markdown(audit) + findings_markdown(concerns);
  if (!audit.misprints.empty()) {
    text += fmt::format("\n## Misprints\n\n{}\n\n{}", kMisprintsAreRead,
                        bullets(misprint_facts(audit)));
  }
  text += "\n## What the verdicts rest on\n\n" + bullets(trust_facts(audit));
  if (!audit.unchecked.empty()) text += "\n## Not checked\n\n";
  for (const auto& [what, why] : audit.unchecked) {
    text += fmt::format("- **{}** {}\n", markdown_prose(what + (what.ends_with('.') ? "" : ".")),
                        markdown_prose(why));
  }
  for (const Section& section : sections_of(audit)) text += section_markdown(section, standings);
  return text + "\n## This run\n\n" + bullets(run_facts(audit));
}

}  // namespace mbt
