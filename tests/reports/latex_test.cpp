// findings.tex, read as text: the tests need no TeX.
#include <gmock/gmock.h>

#include "reports/audit/audit_files.hpp"
#include "reports/escape.hpp"
#include "reports/latex/strategy.hpp"
#include "tests/reports/sample_audit.hpp"

namespace mbt::report {
namespace {

using testing::HasSubstr;
using testing::Not;

int occurrences(std::string_view text, std::string_view part) {
  int count = 0;
  for (std::size_t at = 0; (at = text.find(part, at)) != std::string_view::npos; ++at) ++count;
  return count;
}

TEST(Latex, TextCannotBecomeACommand) {
  EXPECT_EQ(
      tex("\\input{a} 5% $x^2_i$ #1 & ~"),
      R"(\textbackslash{}input\{a\} 5\% \$x\textasciicircum{}2\_i\$ \#1 \& \textasciitilde{})");
  EXPECT_EQ(tex("--seed Zürich μ ≤ 水"), R"(-{}-{}seed Zürich $\mu$ $\le$ [U+6C34])");
}

TEST(Latex, AFindingHasItsPlaceItsWitnessItsTreesAndItsRepair) {
  test::SampleAudit sample;
  sample.refute("phase-cost").lemma_verdict = Verdict::Holds;
  sample.refute("theorem-constant").lemma_verdict = Verdict::Holds;
  const std::string text = findings_tex(sample.audit);
  EXPECT_THAT(text,
              testing::ContainsRegex(
                  "documentclass.*Steps to repair.*Place}] Proof of Theorem 1, \\(4\\).*"
                  "What happens.*Smallest witness}] k = 2 of 2.*tikzpicture.*Repair}] Charge.*"
                  "Minor slips.*What happens}] The last line.*tikzpicture.*Repair}] Write 28.*"
                  "end\\{document\\}"));
  EXPECT_THAT(text, HasSubstr(R"(2\textsuperscript{$\ell$})"));
  EXPECT_EQ(occurrences(text, "\\begin{tikzpicture}"), 4);
}

TEST(Latex, DrawsEachOutcomeOfEachTest) {
  const Instance instance = Instance::k_of_n(2, {fraction(1, 3), fraction(3, 4)});
  const std::string text = strategy_tikz(picture_of(fixed_order(instance, {0, 1}), instance));
  EXPECT_EQ(occurrences(text, "\\draw[densely dashed]"), 2);
  EXPECT_EQ(occurrences(text, "\\draw ("), 2);
  EXPECT_EQ(occurrences(text, "\\scriptsize 0}"), 2);
  EXPECT_THAT(text, HasSubstr("\\tiny 3/4}"));
}

TEST(Latex, KeepsItsGroupsBalancedAroundAwkwardText) {
  test::SampleAudit sample;
  sample.add_awkward_claim().counterexample->violation.context = "}\\end{document}%";
  const std::string text = findings_tex(sample.audit);
  EXPECT_EQ(occurrences(text, "{") - occurrences(text, "\\{"),
            occurrences(text, "}") - occurrences(text, "\\}"));
  EXPECT_EQ(occurrences(text, "\\end{document}"), 1);
  EXPECT_THAT(text, Not(HasSubstr("\x1b")));
}

}  // namespace
}  // namespace mbt::report
