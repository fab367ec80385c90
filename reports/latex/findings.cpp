// findings.tex: what an audit found in the paper, as a document to send to its authors. It compiles
// by itself with pdflatex, and needs only TikZ and the Latin Modern fonts beside LaTeX.
#include <fmt/format.h>

#include "reports/audit/audit_files.hpp"
#include "reports/audit/concerns.hpp"
#include "reports/audit/conclusion.hpp"
#include "reports/escape.hpp"
#include "reports/formulas.hpp"
#include "reports/latex/strategy.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

using namespace report;

constexpr std::string_view kLatexPreamble = R"tex(\documentclass[10pt,a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern}
\usepackage[margin=25mm]{geometry}
\usepackage{tikz}
\setcounter{secnumdepth}{0}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\setlength{\emergencystretch}{3em}
\raggedbottom
\newenvironment{facts}{\begin{list}{}{\setlength{\labelwidth}{8.5em}\setlength{\leftmargin}{9em}%
  \setlength{\labelsep}{.5em}\setlength{\itemsep}{0pt}\setlength{\parsep}{3pt}\setlength{\topsep}{0pt}%
  \renewcommand{\makelabel}[1]{\textit{##1}\hfil}\raggedright}}{\end{list}}
\newcommand{\strategy}[2]{\begin{tabular}[t]{c}{\small #1}\\[3pt]#2\end{tabular}\hspace{1em plus 1em}}
\begin{document}
)tex";

/// A claim's sentence, with its signs, indices, exponents and code typeset.
std::string prose_tex(std::string_view text) {
  std::string result;
  for (const auto& [style, words] : spans_of(text)) {
    result += style == Span::Style::Words
                  ? tex(words)
                  : fmt::format("\\{}{{{}}}",
                                style == Span::Style::Code    ? "texttt"
                                : style == Span::Style::Index ? "textsubscript"
                                                              : "textsuperscript",
                                tex(words));
  }
  return result;
}

std::string facts_tex(const std::vector<Fact>& facts) {
  std::string items;
  for (const auto& [label, text] : facts) {
    if (!text.empty()) items += fmt::format("\\item[{{{}}}] {}\n", tex(label), prose_tex(text));
  }
  return items.empty() ? "" : "\\begin{facts}\n" + items + "\\end{facts}\n";
}

std::string strategies_tex(const Counterexample& found) {
  std::string text;
  for (const auto& [label, strategy] : strategies_of(found)) {
    const StrategyPicture picture = picture_of(strategy, found.witness.instance);
    const std::string cut =
        picture.hidden_nodes == 0
            ? ""
            : fmt::format(" ({} not drawn)", counted(picture.hidden_nodes, "later node"));
    text +=
        fmt::format("\\strategy{{{}}}{{{}}}%\n", prose_tex(label + cut), strategy_tikz(picture));
  }
  return text.empty() ? "" : "\\begin{center}\n" + text + "\\end{center}\n";
}

/// One place at which a finding shows: what fails there, and the witness.
std::string occurrence_tex(const Concern& concern) {
  std::vector<Fact> facts{{"Place", concern.place}};
  facts.insert(facts.end(), concern.problem.begin(), concern.problem.end());
  if (concern.result == nullptr) facts.push_back({"Found", std::string(kFoundByReading)});
  if (concern.witness == nullptr) return facts_tex(facts);
  const std::vector<Fact> witness = witness_facts(*concern.result);
  facts.insert(facts.end(), witness.begin(), witness.end());
  return facts_tex(facts) + strategies_tex(*concern.witness);
}

std::string finding_tex(const Concern& concern) {
  std::string text =
      fmt::format("\n\\subsection{{{}. {}}}\n", concern.number, prose_tex(concern.title));
  for (const Concern* each : concern.instances()) {
    std::vector<Fact> closing = each->remedy();
    if (each->result != nullptr && !each->result->command.empty()) {
      closing.push_back({"Repeat", "`" + each->result->command + "`"});
    }
    text += (each == &concern ? "" : "\\medskip\n") + occurrence_tex(*each) + facts_tex(closing);
  }
  return text;
}

std::string section_tex(std::string_view title, std::string_view note, const std::string& body) {
  return body.empty() ? "" : fmt::format("\n\\section{{{}}}\n{}\n{}", title, tex(note), body);
}

/// Paragraphs that each open with a phrase in italics, for labels too long for a margin.
std::string paragraphs_tex(const std::vector<Fact>& facts) {
  std::string text;
  for (const auto& [label, words] : facts) {
    text += fmt::format("\n\\textit{{{}{}}} {}\n", prose_tex(label),
                        label.ends_with('.') ? "" : ".", prose_tex(words));
  }
  return text;
}

}  // namespace

std::string findings_tex(const Audit& audit) {
  const Conclusion conclusion = conclusion_of(audit);
  std::string text = std::string(kLatexPreamble) +
                     fmt::format(
                         "{{\\LARGE Findings of an audit\\par}}\\medskip\n"
                         "Of \\textit{{{}}}, by {} (\\texttt{{{}}}).\n\n\\textbf{{{}}} {}\n\n"
                         "Whether a step fails is computed, in exact arithmetic. How the step is "
                         "read, how much it weighs and the words around it are model-labelled: "
                         "please judge them by the witness and the paper. {}\n",
                         kPaperTitle, kPaperAuthors, kPaperAddress, prose_tex(conclusion.headline),
                         prose_tex(join(conclusion.sentences, " ")), tex(kStrategyKey));
  const std::vector<Concern> concerns = concerns_of(audit);
  for (const ConcernGroup& group : concern_groups()) {
    std::string body;
    for (const Concern& concern : concerns) {
      if (concern.gravity == group.gravity) body += finding_tex(concern);
    }
    text += section_tex(group.title, group.note, body);
  }
  std::vector<Fact> unchecked;
  unchecked.reserve(audit.unchecked.size());
  for (const auto& [what, why] : audit.unchecked) unchecked.push_back({what, why});
  return text + section_tex("Misprints", kMisprintsAreRead, paragraphs_tex(misprint_facts(audit))) +
         section_tex("Not checked", "", paragraphs_tex(unchecked)) +
         section_tex("This run", "", facts_tex(run_facts(audit))) + "\\end{document}\n";
}

}  // namespace mbt
