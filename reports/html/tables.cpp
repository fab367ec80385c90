// The table of verdicts, where each has its scope beneath it, and the table of bounds. On a phone
// the rows wrap, and each cell shows its `data-label`.
#include <fmt/format.h>

#include "reports/escape.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/parts.hpp"

namespace mbt::report {
namespace {

std::string claim_cell(const Entry& entry) {
  return fmt::format(R"(<th scope="row">{} <span class="muted">{}{}</span></th>)",
                     claim_link(entry.name), xml(entry.place()),
                     entry.is_series() ? ", " + counted(entry.members.size(), "claim") : "");
}

std::string cell(std::string_view label, std::string_view classes, std::string_view text) {
  return fmt::format(R"(<td class="{}" data-label="{}">{}</td>)", classes, label, prose(text));
}

std::string verdict_rows(const Entry& entry) {
  const ClaimResult& first = entry.first();
  const bool measured = first.worst && !entry.is_series();
  return fmt::format(
      "<tbody><tr>{}<td>{}</td>{}{}{}{}</tr>\n<tr><td class=\"scope\" colspan=\"5\">{}</td>{}</tr>"
      "</tbody>\n",
      claim_cell(entry), badge(entry.verdict(), first.claim->kind),
      cell("cases", "number", grouped(entry.cases())),
      cell("binding", "number", grouped(entry.binding_cases())),
      cell("mutants caught", "number", mutants_caught_text(entry.mutants())),
      cell("tight figure", "number", measured ? brief(first.worst->value) : ""),
      prose(entry.scope()),
      cell("bound", "scope limit", measured ? first.claim->figure.bound : ""));
}

std::string bound_rows(const Entry& entry) {
  const ClaimResult& result = entry.first();
  const Case& worst = result.worst->witness;
  return fmt::format(
      "<tbody><tr>{}{}{}{}</tr>\n<tr><td class=\"scope\" colspan=\"4\">At {}</td></tr></tbody>\n",
      claim_cell(entry), cell("figure", "", result.claim->figure.name),
      cell("bound", "", result.claim->figure.bound),
      cell("worst found", "number strong", brief(result.worst->value)),
      xml(shortened(case_text(worst), 260)));
}

}  // namespace

std::string verdicts_html(const std::vector<Section>& sections) {
  std::string text =
      "<p class=\"aside\">A case is <em>binding</em> if the claim could have failed on it. A "
      "<em>mutant</em> is a deliberately wrong algorithm or constant, which the same check must "
      "refute. The <em>tight figure</em> says how close the claim came to failing. All arithmetic "
      "is "
      "exact; ≈ marks a value that is rounded for display.</p>\n";
  for (const Section& section : sections) {
    text += fmt::format(
        "<h3>{}</h3>\n<table class=\"rows verdicts\">\n<thead><tr><th>Claim and scope</th>"
        "<th>Verdict</th><th class=\"number\">Cases</th><th class=\"number\">Binding</th>"
        "<th class=\"number\">Mutants caught</th><th class=\"number\">Tight "
        "figure</th></tr></thead>\n",
        section.title);
    for (const Entry& entry : section.entries) text += verdict_rows(entry);
    text += "</table>\n";
  }
  return text;
}

std::string bounds_html(const std::vector<Section>& sections) {
  std::string rows;
  for (const Section& section : sections) {
    for (const Entry& entry : section.entries) {
      const ClaimResult& result = entry.first();
      const bool bounded = section.topic == Topic::Result ||
                           (section.topic == Topic::Background && result.claim->constant);
      if (bounded && !entry.is_series() && result.worst && !result.claim->figure.bound.empty()) {
        rows += bound_rows(entry);
      }
    }
  }
  if (rows.empty()) return "";
  return "<p class=\"aside\">What the paper proves, against the worst instance found. Instances "
         "that "
         "were not tried may be worse.</p>\n<table class=\"rows\">\n<thead><tr><th>Claim and "
         "instance</th><th>Figure</th><th>Proved bound</th><th class=\"number\">Worst found"
         "</th></tr></thead>\n" +
         rows + "</table>\n";
}

}  // namespace mbt::report
