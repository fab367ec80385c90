// Labelled lines, wrapped at 100 columns. Commands are never wrapped, so that they can be copied.
#include "reports/audit/terminal.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/audit/conclusion.hpp"
#include "reports/audit/outline.hpp"
#include "reports/audit/standing.hpp"
#include "reports/escape.hpp"
#include "reports/growth.hpp"
#include "reports/strategy_lines.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

using namespace report;

constexpr std::size_t kTerminalWidth = 100;
constexpr std::size_t kLabelWidth = 18;
constexpr std::size_t kMostStrategyLines = 12;

std::string padded(const std::string& text, std::size_t width) {
  return text + std::string(width - std::min(width, length_of(text)), ' ');
}

std::string paragraph(std::string_view text, std::size_t indent = 0) {
  std::string result;
  for (const std::string& line : wrapped(plain(text), kTerminalWidth - indent)) {
    result += std::string(indent, ' ') + line + "\n";
  }
  return result;
}

std::string labelled(std::string_view label, const std::vector<std::string>& lines) {
  std::string result;
  for (const std::string& line : lines) {
    result += paragraph(line, 2 + kLabelWidth);
  }
  return result.empty() ? "" : result.replace(2, label.size(), lower_case(label));
}

std::string fact(std::string_view label, const std::string& text) {
  return labelled(label, {text});
}

std::string facts(const std::vector<Fact>& all) {
  std::string result;
  for (const auto& [label, text] : all) result += fact(label, text);
  return result;
}

std::string verbatim(const std::string& label, std::string_view text) {
  return text.empty() ? "" : fmt::format("  {}{}\n", padded(label, kLabelWidth), plain(text));
}

enum class Align { Left, Right };

/// Aligns the rows in columns. A row of one cell is printed as a heading, and does not widen a
/// column.
std::string table(std::vector<std::vector<std::string>> rows, const std::vector<Align>& columns,
                  std::size_t indent = 2) {
  std::vector<std::size_t> widths(columns.size());
  for (auto& row : rows) {
    for (std::size_t at = 0; at < row.size(); ++at) {
      row[at] = plain(row[at]);
      if (row.size() > 1) widths[at] = std::max(widths[at], length_of(row[at]));
    }
  }
  std::string result;
  for (const auto& row : rows) {
    if (row.size() == 1) {
      result += "\n" + row.front() + "\n";
      continue;
    }
    std::string line;
    for (std::size_t at = 0; at < row.size(); ++at) {
      const std::string gap(widths[at] - length_of(row[at]), ' ');
      line.append(at == 0 ? indent : 2, ' ');
      line += columns[at] == Align::Left ? row[at] + gap : gap + row[at];
    }
    result += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return result;
}

std::string witness_text(const Claim& claim, const Counterexample& found) {
  const Inequality& failed = found.violation.inequality;
  std::string text = labelled("instance", case_lines(claim, found.witness));
  text += fact("where", found.violation.context);
  text += fact("violated", failed.name + ": " + requirement_text(failed));
  for (const Quantity* side : {&failed.left, &failed.right}) {
    text += fact(side == &failed.left ? "left side" : "right side",
                 side->label + " = " + to_display(side->value));
  }
  return text;
}

std::string evidence_text(const Claim& claim, const Counterexample& found) {
  std::string text = found.unconfirmed.empty()
                         ? "\nCounterexample, confirmed by the plain solvers\n"
                         : "\nCounterexample, not confirmed in full: see the caveat\n";
  text += witness_text(claim, found);
  for (const auto& [label, strategy] : strategies_of(found)) {
    text += fact("strategy", label.empty() ? "unnamed" : label);
    text += labelled("", strategy_lines(strategy, found.witness.instance, kMostStrategyLines));
  }
  return text + verbatim("replay", found.replay_command);
}

std::string mutants_text(const ClaimResult& result) {
  std::vector<std::string> parts;
  parts.reserve(result.mutants.size());
  for (const MutantResult& mutant : result.mutants) {
    parts.push_back(fmt::format("{} ({})", mutant.name, name_of(fate_of(mutant))));
  }
  return join(parts);
}

std::string tight_figure_cell(const ClaimResult& result) {
  if (!result.worst) return "";
  const std::string& bound = result.claim->figure.bound;
  return brief(result.worst->value) + (bound.empty() ? "" : " (" + shortened(bound, 36) + ")");
}

std::string verdict_table(const Audit& audit) {
  std::vector<std::vector<std::string>> rows{
      {"claim", "verdict", "cases", "binding", "tight figure (bound)"}};
  for (const Section& section : sections_of(audit)) {
    rows.push_back({section.title()});
    for (const ClaimResult* result : section.results()) {
      const bool counts = result->claim->evidence != Claim::Evidence::Formal;
      rows.push_back({result->claim->id, std::string(name_of(result->verdict)),
                      counts ? grouped(result->cases) : "",
                      counts ? grouped(result->binding_cases) : "", tight_figure_cell(*result)});
    }
  }
  return table(rows, {Align::Left, Align::Left, Align::Right, Align::Right, Align::Left});
}

/// One line for each finding. The written report explains them.
std::string concerns_text(const std::vector<Concern>& concerns) {
  std::string text;
  for (const ConcernGroup& group : concern_groups()) {
    std::string lines;
    for (const Concern& concern : concerns) {
      if (concern.gravity != group.gravity) continue;
      std::vector<std::string> notes{concern.places()};
      for (const Concern* each : concern.instances()) {
        notes.push_back(each->result != nullptr ? each->result->claim->id : "by reading");
      }
      // The conclusion already says that the results survive, so a finding states its consequence
      // only where that is not so.
      if (concern.result != nullptr &&
          (concern.gravity == Concern::Gravity::Alarm || !survives(*concern.result)))
        notes.push_back(concern.consequence);
      std::erase(notes, "");
      const std::string number = fmt::format("{:>4}.", concern.number);
      lines +=
          paragraph(fmt::format("{} ({})", concern.title, join(notes, "; ")), number.size() + 1)
              .replace(0, number.size(), number);
    }
    if (!lines.empty()) text += fmt::format("\n{}\n{}", group.title, lines);
  }
  return text;
}

std::string worst_found_cell(const Standing& standing) {
  if (!standing.was_run()) return "not run";
  const std::string figure = standing.tight_figure();
  return figure.empty() ? "" : fmt::format("{} ({})", figure, standing.bound());
}

std::string results_table(const std::vector<Standing>& standings) {
  if (!has_table(standings)) return "";
  std::vector<std::vector<std::string>> rows{
      {"result", "statement", "status", "worst found (bound)", "findings"}};
  for (const Standing& standing : standings) {
    std::vector<std::string> findings;
    findings.reserve(standing.major.size() + 1);
    for (const Concern* concern : standing.major)
      findings.push_back(fmt::format("#{}", concern->number));
    if (!standing.minor.empty())
      findings.push_back(
          fmt::format("{}{} minor", findings.empty() ? "" : "+", standing.minor.size()));
    rows.push_back({std::string(standing.name()), std::string(standing.numbered.in_brief),
                    std::string(name_of(standing.status)), worst_found_cell(standing),
                    join(findings, " ")});
  }
  return "\n" + table(rows, std::vector(5, Align::Left), 0);
}

std::string own_results_text(const Audit& audit) {
  std::vector<std::string> parts;
  for (const auto& [own, status, claims] : own_standings_of(audit)) {
    if (!claims.empty()) parts.push_back(fmt::format("{} ({})", own.name, name_of(status)));
  }
  return parts.empty() ? "" : paragraph(fmt::format("Our own results: {}.", listed(parts)));
}

}  // namespace

std::string claims_text(const std::vector<Claim>& claims) {
  std::vector<std::vector<std::string>> rows{{"claim", "paper", "label", "mutants"}};
  for (const Claim::Kind kind : {Claim::Kind::Statement, Claim::Kind::Step}) {
    if (std::ranges::count(claims, kind, &Claim::kind) == 0) continue;
    rows.push_back({kind == Claim::Kind::Step ? "Steps, read literally" : "Statements"});
    for (const Claim& claim : claims) {
      if (claim.kind != kind) continue;
      std::vector<std::string> mutants;
      mutants.reserve(claim.mutants.size());
      for (const Mutant& mutant : claim.mutants) mutants.push_back(mutant.name);
      rows.push_back({claim.id, claim.paper.number, claim.paper.label, join(mutants)});
    }
  }
  return table(rows, std::vector(4, Align::Left));
}

std::string result_text(const ClaimResult& result) {
  const Claim& claim = *result.claim;
  std::string text =
      plain(fmt::format("{}{}: {}", claim.id, variant_text(result), verdict_heading(result)));
  text += "\n" + facts({{"paper", claim.paper.number},
                        {"statement", claim.statement},
                        {"no verdict", result.reason},
                        {"scope", result.scope},
                        {"cases", cases_text(result)},
                        {"tallies", tallies_text(result)}});
  text += labelled("caveat", result.caveats());
  if (result.worst) {
    text += fact("tight figure", figure_text(result));
    text += labelled("reached at", case_lines(claim, result.worst->witness));
  }
  text += fact("mutants", mutants_text(result));
  for (const std::string& file : result.files) text += verbatim("file", file);
  if (result.growth) text += growth_text(result);
  if (result.counterexample) text += evidence_text(claim, *result.counterexample);
  if (has_finding(result)) {
    const Concern concern = refutation_of(result);
    text += "\nFinding\n" + facts(concern.problem) + facts(concern.remedy());
  }
  return text;
}

std::string audit_text(const Audit& audit, std::string_view report) {
  std::string text = verdict_table(audit);
  std::string undecided;
  for (const ClaimResult& result : audit.claims) {
    if (passed(result.verdict) || result.verdict == Verdict::Refuted) continue;
    undecided += paragraph(result.claim->id + ": " + result.reason, 2);
  }
  if (!undecided.empty()) text += "\nWithout a verdict\n" + undecided;
  const Conclusion conclusion = conclusion_of(audit);
  const std::vector<Concern> concerns = concerns_of(audit);
  text += concerns_text(concerns) + "\n" + paragraph(conclusion.headline) +
          paragraph(join(conclusion.sentences, " ")) + own_results_text(audit);
  if (!report.empty()) text += fmt::format("Report: {}\n", plain(report));
  return text + results_table(standings_of(audit, concerns));
}

}  // namespace mbt
