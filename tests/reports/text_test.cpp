// What the reports say: the conclusion in each kind of audit, and the terminal, JSON, Markdown and
// JUnit forms.
#include "src/io/text.hpp"

#include <gmock/gmock.h>

#include "reports/audit/audit_files.hpp"
#include "reports/audit/concerns.hpp"
#include "reports/audit/conclusion.hpp"
#include "reports/audit/outline.hpp"
#include "reports/audit/results_json.hpp"
#include "reports/audit/terminal.hpp"
#include "reports/escape.hpp"
#include "reports/formulas.hpp"
#include "reports/html/markup.hpp"
#include "src/io/instance_json.hpp"
#include "tests/reports/sample_audit.hpp"

namespace mbt::report {
namespace {

using test::SampleAudit;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

std::string headline(const SampleAudit& sample) { return conclusion_of(sample.audit).headline; }
std::string sentences(const SampleAudit& sample) {
  return join(conclusion_of(sample.audit).sentences, " ");
}

TEST(Conclusion, KeepsASlipApartFromAFalseLemma) {
  SampleAudit sample;
  EXPECT_EQ(headline(sample), "The paper's results hold up in every check.");

  ClaimResult& step = sample.refute("phase-cost");
  step.lemma_verdict = Verdict::Holds;
  EXPECT_EQ(headline(sample), "The paper's results hold up in every check; 1 step needs repair.");
  EXPECT_EQ(refutation_of(step).consequence, "result survives");

  for (const auto verdict : {std::optional<Verdict>(), {Verdict::Refuted}, {Verdict::Vacuous}}) {
    step.lemma_verdict = verdict;
    EXPECT_EQ(headline(sample),
              "No statement of the paper is refuted, but 1 step needs attention.");
    EXPECT_THAT(refutation_of(step).survival, testing::StartsWith("Not "));
  }

  sample.refute("latency");
  EXPECT_EQ(headline(sample), "1 of the paper's statements is refuted.");
  EXPECT_THAT(sentences(sample), HasSubstr("1 is refuted (Lemma 5)"));
  EXPECT_EQ(concerns_of(sample.audit).front().result->claim->id, "latency");
}

TEST(Conclusion, CountsMinorSlipsApartAndListsThemLast) {
  SampleAudit sample;
  ClaimResult& minor = sample.refute("pruning-procedure");
  minor.lemma_verdict = Verdict::Holds;
  EXPECT_EQ(headline(sample), "The paper's results hold up in every check.");

  sample.refute("surgery-second-round").lemma_verdict = Verdict::Holds;
  EXPECT_THAT(headline(sample), testing::EndsWith("; 1 step needs repair."));
  EXPECT_THAT(sentences(sample), testing::EndsWith("has 1 step to repair and 1 minor slip."));
  EXPECT_EQ(concerns_of(sample.audit).back().result, &minor);
}

TEST(Conclusion, DoesNotHoldOurOwnReadingAgainstThePaper) {
  SampleAudit sample;
  ClaimResult& step = sample.refute("cost-ratio-order");
  step.lemma_verdict = Verdict::Holds;
  EXPECT_EQ(headline(sample), "The paper's results hold up in every check.");
  EXPECT_EQ(predicate_of(step), "fails under our reading");
}

TEST(Conclusion, DoesNotPlayDownAFailureThatWasNotExpected) {
  SampleAudit sample;
  EXPECT_EQ(refutation_of(sample.refute("round-shift")).gravity, Concern::Gravity::Alarm);
  EXPECT_THAT(headline(sample), testing::EndsWith("but 1 step needs attention."));
  EXPECT_EQ(refutation_of(sample.refute("phase-cost-repaired")).gravity, Concern::Gravity::Alarm);
  EXPECT_EQ(headline(sample), "No statement of the paper is refuted, but 1 claim of ours is.");
}

TEST(Conclusion, BlamesASurvivingMutantOnTheAudit) {
  SampleAudit sample;
  sample["latency"].mutants.front().verdict = Verdict::Holds;
  EXPECT_EQ(headline(sample), "No statement of the paper is refuted, but a check is too weak.");
  EXPECT_THAT(sentences(sample), HasSubstr("1 survived, which is a weakness of the audit"));
  EXPECT_EQ(concerns_of(sample.audit).size(), 1U);
}

TEST(Conclusion, DoesNotPassWhatWasNotDecided) {
  const std::string incomplete =
      "No statement of the paper is refuted, but the audit is incomplete.";
  SampleAudit sample;
  for (const Verdict verdict : {Verdict::Vacuous, Verdict::Incomplete}) {
    sample["latency"].verdict = verdict;
    sample["latency"].reason = "the time was up";
    EXPECT_EQ(headline(sample), incomplete);
    EXPECT_THAT(sentences(sample), HasSubstr("latency: the time was up."));
    EXPECT_THAT(audit_text(sample.audit), HasSubstr("latency: the time was up"));
    EXPECT_THAT(audit_html(sample.audit), HasSubstr("No verdict: the time was up"));
  }
  sample["latency"].verdict = Verdict::Holds;
  sample["latency"].mutants.front().verdict = Verdict::Incomplete;
  EXPECT_EQ(headline(sample), incomplete);

  sample.audit.claims = {sample["opt1-optimal"]};
  EXPECT_EQ(headline(sample), "The part of the paper that was checked holds up.");
  sample.audit.claims.clear();
  EXPECT_EQ(headline(sample), "No statement of the paper was checked.");
}

TEST(Conclusion, DoesNotHoldAUsersClaimAgainstThePaper) {
  SampleAudit sample;
  sample.add({.id = "my-conjecture", .paper = {"Lemma 6"}});
  sample.refute("my-conjecture");
  EXPECT_EQ(headline(sample),
            "1 of your own claims is refuted. The paper's results hold up in every check.");
}

TEST(Outline, PutsTheTheoremFirstAndFoldsTheSurgeryCases) {
  SampleAudit sample;
  sample["surgery-case-2.3"].verdict = Verdict::Incomplete;
  std::vector<Section> sections = sections_of(sample.audit);
  std::erase_if(sections, [](const Section& section) { return !section.result; });
  EXPECT_EQ(sections.front().entries.front().name, "approximation-ratio");
  const std::vector<Entry>& entries = sections.at(7).entries;
  const auto series = std::ranges::find(entries, "surgery-case-*", &Entry::name);
  ASSERT_NE(series, entries.end());
  EXPECT_EQ(series->total().cases, 14U * 1200);
  EXPECT_EQ(series->verdict(), Verdict::Incomplete);
}

TEST(Conclusion, AdmitsAWitnessOutsideThePapersRange) {
  SampleAudit sample;
  ClaimResult& result = sample.refute("phase-cost");
  EXPECT_THAT(audit_markdown(sample.audit), Not(HasSubstr("The paper assumes")));
  result.counterexample->witness.instance = Instance::k_of_n(1, {0, fraction(1, 2)});
  EXPECT_THAT(audit_markdown(sample.audit), HasSubstr("The paper assumes 0 < p < 1"));
}

TEST(Page, TypesetsFormulasButNotNames) {
  EXPECT_EQ(prose("x_a1 <= 2^l * mu*_(l-1), `a<b`, pump_2, alpha-zero, l2"),
            "x<sub>a1</sub> ≤ 2<sup>ℓ</sup> · μ*<sub>ℓ-1</sub>, <code>a&lt;b</code>, pump_2, "
            "alpha-zero, l2");
  EXPECT_EQ(prose("10^-12, a^-"), "10<sup>-12</sup>, a^-");
  EXPECT_EQ(formulas_html("a < $μ_{ℓ−1}^* ≤ 6B$"),
            R"(a &lt; <math><msubsup><mi>μ</mi><mrow><mi>ℓ</mi><mo form="infix">−</mo><mn>1</mn>)"
            R"(</mrow><mrow><mi mathvariant="normal">∗</mi></mrow></msubsup>)"
            R"(<mo form="infix">≤</mo><mn>6</mn><mi>B</mi></math>)");
  EXPECT_EQ(formulas_markdown("a $μ_{ℓ−1}^* ≤ E[B]$"), "a μ\\*<sub>ℓ−1</sub> ≤ E\\[B]");
}

TEST(Wording, MarksWhatIsRounded) {
  EXPECT_EQ(brief(fraction(14, 3)), "14/3");
  EXPECT_EQ(brief(1 - power(fraction(1, 10), 30)), "≈ 0.99999999999999999999");
  EXPECT_EQ(decimal_text(fraction(1, 4)), "0.25");
  EXPECT_EQ(decimal_text(fraction(1, 4) + power(fraction(1, 10), 60)), "≈ 0.25");
  EXPECT_EQ(grouped(1002003), "1,002,003");
  EXPECT_EQ(shortened("ééééé", 3), "éé…");
}

TEST(Wording, DescribesRunsOfVariablesAndClassesOnce) {
  const ClassSpec spec{2, {{fraction(1, 2)}, {fraction(1, 2)}, {fraction(1, 2)}, {1, 3}}};
  EXPECT_EQ(case_text({}, {Instance::partition({spec, spec}), {{"B", 2}}}),
            "2 classes like this: k = 2 of 4 with p = 1/2 (x1 to x3), 1 (x4; cost 3); B = 2");
  EXPECT_EQ(case_text({}, {Instance::general(Matroid::from_bases(2, {{1}}), {{0}, {1}})}),
            "a matroid of rank 1 on 2 elements, with bases {x2}; p = 0 (x1), 1 (x2)");
}

TEST(Terminal, ShowsAllOfACounterexample) {
  SampleAudit sample;
  ClaimResult& result = sample.refute("induced-matroid");
  const std::string text = result_text(result);
  for (const char* part :
       {"induced-matroid: refuted", "1,200, of which 300 binding", "397/100 (3.97)",
        "k = 2 of 2 with p = 1/3 (x1), 3/4 (x2)", "the budget is kept: cost <= budget",
        "cost = 4/3", "1. test x1: 0 -> f = 0, 1 -> line 2", "2. test x2: 0 -> f = 0, 1 -> f = 1",
        "no test: give up", "mbt replay out/counterexamples/induced-matroid.json", "\nFinding\n"}) {
    EXPECT_THAT(text, HasSubstr(part));
  }
  result.settings.mutant = "wrong";
  EXPECT_THAT(result_text(result), HasSubstr("induced-matroid with the mutant wrong: refuted"));
  EXPECT_THAT(result_text(result), Not(HasSubstr("\nFinding\n")));
}

TEST(Terminal, ListsClaimsAndVerdictsInColumns) {
  EXPECT_THAT(claims_text(paper_claims()),
              ContainsRegex("inside-out-6b +Lemma 6 +lem:IOapprox +[a-z, -]*increasing"));
  EXPECT_THAT(audit_text(SampleAudit().audit),
              ContainsRegex("latency +holds +1,200 +300 +397/100"));
}

TEST(Json, HasTheDocumentedKeys) {
  SampleAudit sample;
  sample.audit.claims = {sample.refute("induced-matroid"), sample["latency"]};
  const JsonInput file = parse_json(audit_json(sample.audit).dump(), "audit.json");
  file.require_format();
  EXPECT_EQ(file.at("seed").as_uint64(), 7U);
  EXPECT_EQ(file.at("started").as_string(), "1970-01-01T00:00:00Z");
  const std::vector<JsonInput> claims = file.at("claims").items();
  EXPECT_EQ(claims[0].at("id").as_string(), "induced-matroid");
  EXPECT_EQ(claims[0].at("kind").as_string(), "step");
  EXPECT_EQ(claims[0].at("verdict").as_string(), "refuted");
  EXPECT_EQ(claims[0].at("counterexample").at("claim").as_string(), "induced-matroid");
  EXPECT_TRUE(claims[0].at("finding").at("lemma_verdict").is_null());
  EXPECT_FALSE(claims[1].find("counterexample"));
  EXPECT_EQ(claims[1].at("scope").as_string(), "all small instances");
  EXPECT_EQ(claims[1].at("cases").as_uint64(), 1200U);
  EXPECT_EQ(claims[1].at("binding_cases").as_uint64(), 300U);
  EXPECT_EQ(claims[1].at("worst").at("value").as_string(), "397/100");
  EXPECT_EQ(instance_from_json(claims[1].at("worst").at("instance")).size(), 3);
  EXPECT_EQ(claims[1].at("mutants").items().at(0).at("verdict").as_string(), "refuted");
}

TEST(Json, KeepsTimeOutOfTheClaims) {
  SampleAudit sample;
  const auto claims = [&] { return JsonInput(audit_json(sample.audit), "").at("claims").value(); };
  const Json before = claims();
  sample.audit.started += std::chrono::hours(5);
  sample.audit.elapsed *= 2;
  EXPECT_TRUE(claims() == before);
}

TEST(Junit, FailsWhereTheExitCodeDoes) {
  SampleAudit sample;
  sample.refute("induced-matroid");
  EXPECT_THAT(audit_junit(sample.audit, false),
              HasSubstr(R"(failures="0" errors="0" skipped="1")"));
  EXPECT_THAT(audit_junit(sample.audit, true), HasSubstr(R"(failures="1" errors="0" skipped="0")"));
  sample.refute("latency");
  sample["opt1-optimal"].mutants.front().verdict = Verdict::Holds;
  sample["surgery"].verdict = Verdict::Vacuous;
  EXPECT_THAT(audit_junit(sample.audit, false),
              HasSubstr(R"(failures="2" errors="1" skipped="1")"));
}

TEST(Escape, LeavesNoSyntax) {
  EXPECT_EQ(plain("é\x1b\xff\xc0\x80\xed\xa0\x80"), R"(é\x1b\xff\xc0\x80\xed\xa0\x80)");
  EXPECT_EQ(xml("<a b=\"c\">&'"), "&lt;a b=&quot;c&quot;&gt;&amp;&#39;");
  EXPECT_EQ(markdown("# <b> *a* _b_ [c](d) `e` |"), R"(\# \<b> \*a\* \_b\_ \[c\](d) \`e\` \|)");
  EXPECT_EQ(markdown("1. mu_l <= 2"), R"(1\. mu_l <= 2)");
  EXPECT_EQ(markdown_code("a`|"), R"(a\`\|)");
  EXPECT_EQ(dot_label("a\"\\N&lt;"), R"(a\"\\N&amp;lt;)");
  EXPECT_EQ(relative_url("//host:1/a b"), "%2F/host%3A1/a%20b");
}

TEST(Escape, IsUsedByEveryReport) {
  SampleAudit sample;
  const ClaimResult& result = sample.add_awkward_claim();
  const std::vector<std::string> marked_up{audit_html(sample.audit),
                                           audit_junit(sample.audit, true)};
  const std::string page = audit_markdown(sample.audit);
  std::vector<std::string> all{page, result_text(result), audit_text(sample.audit),
                               claims_text({*result.claim})};
  all.insert(all.end(), marked_up.begin(), marked_up.end());
  for (const std::string& text : all) {
    EXPECT_EQ(text.find_first_of("\x1b\xff"), std::string::npos);
    EXPECT_NE(text.find("x1b"), std::string::npos);
  }
  for (const std::string& text : marked_up) {
    for (const char* syntax : {"<script", "a\"b", "]]>"}) {
      EXPECT_EQ(text.find(syntax), std::string::npos) << syntax;
    }
  }
  // An indented line is a block of code, in which nothing is syntax.
  std::vector<std::string> lines = lines_of(page);
  std::erase_if(lines, [](const std::string& line) { return line.starts_with("    "); });
  EXPECT_THAT(join(lines, "\n"), Not(ContainsRegex(R"([^\](<script|\[x\]|\|`\*))")));
}

}  // namespace
}  // namespace mbt::report
