// audit.md: the report without its pictures, for a repository or a review. It links to no other
// file, so it can be copied anywhere.
#include <fmt/format.h>

#include "reports/audit/audit_files.hpp"
#include "reports/audit/conclusion.hpp"
#include "reports/audit/outline.hpp"
#include "reports/escape.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

using namespace report;

std::string bullets(const std::vector<Fact>& facts) {
  std::string text;
  for (const Fact& fact : facts) {
    if (fact.text.empty()) continue;
    text += fmt::format("- **{}{}** {}\n", markdown(fact.label),
                        fact.label.ends_with('?') ? "" : ":", markdown(fact.text));
  }
  return text;
}

std::string witness_bullets(const ClaimResult& result) {
  const Counterexample& found = *result.counterexample;
  const Inequality& failed = found.violation.inequality;
  return bullets({{"Smallest witness found", case_text(found.witness)},
                  {"Caveat", witness_caveat(result)},
                  {"Where", found.violation.context},
                  {"Violated", fmt::format("{}: {}, but the sides are {} and {}", failed.name,
                                           requirement_text(failed), to_display(failed.left.value),
                                           to_display(failed.right.value))}});
}

std::string findings_section(const Audit& audit) {
  std::string text;
  int number = 0;
  for (const Concern& concern : concerns_of(audit)) {
    const Claim& claim = *concern.result->claim;
    text += fmt::format("\n### {}. {} {} ({})\n\n", ++number, markdown_code(claim.id),
                        markdown(concern.predicate), markdown(concern.consequence));
    text += bullets({{"Place", reference_text(claim.paper)}}) + bullets(concern.problem);
    if (concern.has_witness()) text += witness_bullets(*concern.result);
    text += bullets(concern.remedy);
    if (!concern.result->command.empty()) {
      text += fmt::format("- **Repeat:** {}\n", markdown_code(concern.result->command));
    }
  }
  return text.empty() ? "" : "\n## Findings\n" + text;
}

std::string verdict_row(const ClaimResult& result) {
  const Figure& figure = result.claim->figure;
  std::string tight;
  if (result.worst) {
    tight = (figure.name.empty() ? "" : figure.name + ": ") + brief(result.worst->value);
    if (!figure.bound.empty()) tight += " (" + figure.bound + ")";
  }
  return fmt::format("| {} | {} | {} | {} | {} | {} | {} |\n", markdown_code(result.claim->id),
                     name_of(result.verdict), markdown(reference_text(result.claim->paper)),
                     grouped(result.cases), grouped(result.binding_cases),
                     mutants_caught_text(result.mutants), markdown(tight));
}

std::string verdicts_section(const Section& section) {
  std::string text = fmt::format(
      "\n## {}\n\n| claim | verdict | paper | cases | binding | mutants caught | tight figure |\n"
      "| --- | --- | --- | ---: | ---: | ---: | --- |\n",
      section.title);
  for (const ClaimResult* result : section.results()) text += verdict_row(*result);
  text += "\nScope:\n\n";
  for (const Entry& entry : section.entries) {
    text += fmt::format("- {}: {}\n", markdown_code(entry.name), markdown(entry.scope()));
  }
  return text;
}

}  // namespace

std::string audit_markdown(const Audit& audit) {
  const Conclusion conclusion = conclusion_of(audit);
  std::string text = fmt::format("# Audit\n\nOf *{}*, by {}.\n\n**{}**\n\n{}\n\n{}\n", kPaperTitle,
                                 kPaperAuthors, markdown(conclusion.headline),
                                 markdown(join(conclusion.sentences, " ")), kEvidenceIsNotProof);
  text += findings_section(audit);
  for (const Section& section : sections_of(audit)) text += verdicts_section(section);
  if (!audit.unchecked.empty()) text += "\n## Not checked\n\n";
  for (const auto& [what, why] : audit.unchecked) {
    text += fmt::format("- **{}** {}\n", markdown(what + (what.ends_with('.') ? "" : ".")),
                        markdown(why));
  }
  if (!audit.misprints.empty()) {
    text += fmt::format("\n## Misprints\n\n{}\n\n{}", kMisprintsAreRead,
                        bullets(misprint_facts(audit)));
  }
  return text + "\n## This run\n\n" + bullets(run_facts(audit));
}

}  // namespace mbt
