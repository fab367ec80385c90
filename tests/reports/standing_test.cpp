// The table of the nine results: the rule for a status, and the weight of each finding.
#include "reports/audit/standing.hpp"

#include <gmock/gmock.h>

#include "reports/audit/audit_files.hpp"
#include "reports/audit/conclusion.hpp"
#include "reports/audit/results_json.hpp"
#include "reports/audit/terminal.hpp"
#include "tests/reports/sample_audit.hpp"
#include "verify/claims/found_by_reading.hpp"

namespace mbt::report {
namespace {

using enum PaperResult;
using test::SampleAudit;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

/// As a real audit comes out: each step with a finding is refuted, and its result survives.
void add_all_findings(SampleAudit& sample) {
  for (const Claim& claim : paper_claims()) {
    if (claim.finding) sample.refute(claim.id).lemma_verdict = Verdict::Holds;
  }
  sample.audit.found_by_reading = found_by_reading();
}

std::vector<std::string> strings_in(const JsonInput& list) {
  std::vector<std::string> strings;
  for (const JsonInput& item : list.items()) strings.push_back(item.as_string());
  return strings;
}

TEST(Status, IsAtBestHoldsWithoutAFormalProof) {
  SampleAudit sample;
  for (ClaimResult& result : sample.audit.claims) result.verdict = Verdict::Proved;
  EXPECT_EQ(status_of(sample.audit, Lemma7), Verdict::Holds);
  for (const Verdict verdict : {Verdict::Vacuous, Verdict::Incomplete, Verdict::Refuted}) {
    sample["surgery-case-2.3"].verdict = verdict;
    EXPECT_EQ(status_of(sample.audit, Lemma7), verdict);
    EXPECT_EQ(status_of(sample.audit, Lemma6), Verdict::Holds);
  }
}

TEST(Status, IsProvedByAnAcceptedProofUnlessAStatementIsRefuted) {
  SampleAudit sample;
  ClaimResult& proof = sample.make_formal("opt1-all-probabilities", Verdict::Proved);
  EXPECT_EQ(status_of(sample.audit, Lemma3), Verdict::Proved);
  EXPECT_THAT(conclusion_of(sample.audit).sentences.front(),
              HasSubstr("9 numbered results, 1 is proved in Coq"));
  sample["opt1-optimal"].verdict = Verdict::Incomplete;
  EXPECT_EQ(status_of(sample.audit, Lemma3), Verdict::Proved);
  sample.refute("opt1-optimal");
  EXPECT_EQ(status_of(sample.audit, Lemma3), Verdict::Refuted);
  sample["opt1-optimal"].verdict = Verdict::Holds;
  proof.verdict = Verdict::Incomplete;
  EXPECT_EQ(status_of(sample.audit, Lemma3), Verdict::Incomplete);
}

TEST(Status, OwesNothingToStepsOrToClaimsThatAreNotThePapers) {
  SampleAudit sample;
  sample.refute("induced-matroid");
  sample.refute("induced-matroid-repaired");
  sample.add({.id = "mine", .evidence = Claim::Evidence::Formal, .result = Lemma3}).verdict =
      Verdict::Proved;
  sample.make_formal("opt1-all-probabilities", Verdict::Proved);
  sample.edit("opt1-all-probabilities").origin = Claim::Origin::Ours;
  EXPECT_EQ(status_of(sample.audit, Lemma3), Verdict::Holds);
  sample.refute("opt1-all-probabilities");
  EXPECT_EQ(status_of(sample.audit, Lemma3), Verdict::Holds);
  EXPECT_THAT(conclusion_of(sample.audit).headline,
              StartsWith("No statement of the paper is refuted"));
  EXPECT_THAT(audit_html(sample.audit), HasSubstr("Beyond the paper: our own results"));
}

TEST(Standing, EachResultIsMeasuredByAStatementOfIt) {
  ASSERT_EQ(numbered_results().size(), 9U);
  for (const NumberedResult& numbered : numbered_results()) {
    const Claim& claim = find_claim(paper_claims(), numbered.measured_by);
    EXPECT_EQ(claim.result, numbered.result) << claim.id;
    EXPECT_EQ(claim.kind, Claim::Kind::Statement) << claim.id;
    EXPECT_THAT(claim.paper.number, StartsWith(std::string(name_of(numbered.result))));
  }
}

TEST(Standing, TakesItsBoundFromTheClaimThatMeasuresIt) {
  SampleAudit sample;
  sample.edit("inside-out-6b").figure.bound = "at most 1 - 1/e = 0.632...";
  const std::vector<Standing> standings = standings_of(sample.audit, {});
  EXPECT_EQ(standing_of(Lemma6, standings).closest_case(),
            "The factor that it needed reached 3.9700 (claimed: at most 1 − 1/e).");
  EXPECT_THAT(standing_of(Theorem1, standings).closest_case(),
              testing::EndsWith("(by our reading of the proof: at most 67)."));
  for (const std::string& report :
       {audit_html(sample.audit), audit_markdown(sample.audit), audit_text(sample.audit)}) {
    EXPECT_THAT(report, HasSubstr("at most 1 − 1/e)"));
  }
}

TEST(OwnResults, AreProvedOnlyByAllTheirFormalClaims) {
  SampleAudit sample;
  const auto status = [&] { return own_standings_of(sample.audit).front().status; };
  EXPECT_EQ(status(), Verdict::Holds);
  sample.add(find_claim(paper_claims(), "formal-lemma-6-tight")).verdict = Verdict::Proved;
  EXPECT_EQ(status(), Verdict::Holds);
  sample.add(find_claim(paper_claims(), "formal-ratio-48")).verdict = Verdict::Incomplete;
  EXPECT_EQ(status(), Verdict::Incomplete);
  sample["formal-ratio-48"].verdict = Verdict::Proved;
  EXPECT_EQ(status(), Verdict::Proved);
  sample.refute("inside-out-4b");
  EXPECT_EQ(status(), Verdict::Refuted);
  EXPECT_EQ(status_of(sample.audit, Lemma6), Verdict::Holds);
}

TEST(OwnResults, NameOnlyClaimsOfOursAndEveryFormalOne) {
  for (const OwnResult& own : own_results()) {
    for (const std::string_view id : own.claims) {
      EXPECT_EQ(find_claim(paper_claims(), id).origin, Claim::Origin::Ours) << id;
    }
  }
  for (const Claim& claim : paper_claims()) {
    if (claim.origin != Claim::Origin::Ours || claim.evidence != Claim::Evidence::Formal) continue;
    EXPECT_NE(own_result_of(claim.id), nullptr) << claim.id;
  }
}

TEST(OwnResults, AreInTheJsonWhateverWasRun) {
  SampleAudit sample;
  sample.audit.claims = {sample.refute("inside-out-4b"), sample["inside-out-6b"]};
  const JsonInput file = parse_json(audit_json(sample.audit).dump(), "audit.json");
  const std::vector<JsonInput> results = file.at("own_results").items();
  ASSERT_EQ(results.size(), 2U);
  EXPECT_EQ(results[0].at("name").as_string(), "Factor four");
  EXPECT_EQ(results[0].at("status").as_string(), "refuted");
  EXPECT_THAT(strings_in(results[0].at("claims")), ElementsAre("inside-out-4b"));
  EXPECT_THAT(strings_in(results[0].at("findings")), ElementsAre("inside-out-4b"));
  EXPECT_EQ(results[1].at("name").as_string(), "Arbitrary costs");
  EXPECT_EQ(results[1].at("status").as_string(), "incomplete");
  EXPECT_THAT(audit_markdown(sample.audit), Not(HasSubstr("Arbitrary costs")));
}

TEST(Standing, NamesASymbolicProofOnlyIfAllOfItWasRun) {
  SampleAudit sample;
  const auto evidence = [&] { return standings_of(sample.audit, {}).at(7).evidence(); };
  for (ClaimResult& result : sample.audit.claims) {
    if (result.claim->series) result.verdict = Verdict::Proved;
  }
  EXPECT_THAT(evidence(), ElementsAre(HasSubstr("14 cases by Z3"), "tests on instances"));
  sample.audit.claims = {sample["surgery-case-1.1"]};
  EXPECT_THAT(evidence(), ElementsAre("some of its statements"));
  sample.audit.claims.clear();
  EXPECT_THAT(evidence(), ElementsAre("not run"));
}

TEST(Standing, CutsAFigureOffInsteadOfRoundingItToItsBound) {
  SampleAudit sample;
  const auto shown = [&](const Rational& value) {
    sample["inside-out-6b"].worst->value = value;
    return standings_of(sample.audit, {}).at(6).tight_figure();
  };
  EXPECT_EQ(shown(fraction(3'999'999, 1'000'000)), "3.9999…");
  EXPECT_EQ(shown(fraction(1, 20)), "0.0500");
  EXPECT_EQ(shown(4), "4");
}

TEST(Concerns, LeadWithWhatAnAuthorMustActOnAndShowACauseOnce) {
  SampleAudit sample;
  add_all_findings(sample);
  std::map<Concern::Gravity, std::vector<std::string>> found;
  for (const Concern& concern : concerns_of(sample.audit)) {
    std::vector<std::string> names;
    for (const Concern* each : concern.instances()) {
      names.push_back(each->result != nullptr ? each->result->claim->id : each->place);
    }
    found[concern.gravity].push_back(join(names, " and "));
  }
  using enum Concern::Gravity;
  EXPECT_THAT(found[NeedsRepair], ElementsAre("phase-cost", "surgery-as-printed",
                                              "surgery-second-round", "Proof of Lemma 7"));
  EXPECT_THAT(found[OmittedArgument], ElementsAre("Proof of Theorem 1", "Proof of Lemma 4, (6)"));
  EXPECT_THAT(found[Minor],
              testing::IsSupersetOf({"elementary-pruning-subtrees", "theorem-constant"}));
  EXPECT_THAT(found[CornerCase],
              ElementsAre("pruning-ratios", "opt1-pseudocode and opt1-answer",
                          "induced-matroid and six-b-base-case", "surgery-alpha-range"));
  EXPECT_THAT(found[OurReading], ElementsAre("cost-ratio-order"));
  EXPECT_THAT(conclusion_of(sample.audit).headline, testing::EndsWith("4 steps need repair."));

  sample.audit.claims = {sample["latency"]};
  EXPECT_TRUE(concerns_of(sample.audit).empty());
}

TEST(Concerns, AMinorOneKeepsItsExplanationInMarkdown) {
  SampleAudit sample;
  add_all_findings(sample);
  sample.edit("opt1-answer").finding->what_happens = "The second of two alike goes wrong.";
  const std::string text = audit_markdown(sample.audit);
  EXPECT_THAT(text, HasSubstr("*What happens:* The last line loses the factor 2"));
  EXPECT_THAT(text, HasSubstr("*What happens:* The second of two alike goes wrong."));
}

TEST(Concerns, AWitnessHasWordsForItsBookkeepingAndNoEquationOfACount) {
  SampleAudit sample;
  ClaimResult& result = sample.refute("phase-cost");
  result.counterexample->witness.parameters["reversed_ties"] = 0;
  EXPECT_THAT(witness_facts(result).front().text, testing::EndsWith("; budget = 1"));
  EXPECT_EQ(witness_facts(result).back().text, "cost is 4/3, but budget is 1");
  Inequality& failed = result.counterexample->violation.inequality;
  failed.left.value = 1 + power(fraction(1, 10), 9);
  failed.right.value = 1 + power(fraction(1, 10), 10);
  EXPECT_THAT(witness_facts(result).back().text, HasSubstr("1000000001/1000000000"));
  failed = {"in order", {"departures", 1}, Relation::Equal, {"none", 0}};
  EXPECT_EQ(witness_facts(result).back().text, "departures: 1");
}

TEST(Trust, NamesTheVerdictsThatRestOnClosedForms) {
  SampleAudit sample;
  EXPECT_THAT(
      audit_markdown(sample.audit),
      HasSubstr("**Closed forms:** The instances of `depth-first-gap` and `non-adaptive-gap`"));
  sample.audit.claims = {sample["latency"]};
  EXPECT_THAT(audit_markdown(sample.audit), Not(HasSubstr("Closed forms")));
}

TEST(ResultsTable, EndsTheTerminalsTextAndFitsIt) {
  SampleAudit sample;
  add_all_findings(sample);
  for (ClaimResult& result : sample.audit.claims) {
    result.binding_cases = 999'999;
    result.worst->value = fraction(1, 3);
  }
  const std::vector<std::string> lines = lines_of(audit_text(sample.audit, "out/index.html"));
  auto line = lines.end() - 9;
  for (const NumberedResult& numbered : numbered_results()) {
    EXPECT_THAT(*line,
                testing::MatchesRegex(std::string(name_of(numbered.result)) + " .* holds .*"));
    EXPECT_LE(length_of(*line++), 100U);
  }
}

TEST(ResultsTable, IsLeftOutIfNoResultWasRun) {
  SampleAudit sample;
  sample.audit.claims = {sample["prophet-gap"]};
  EXPECT_THAT(audit_text(sample.audit, "index.html"), testing::EndsWith("Report: index.html\n"));
  EXPECT_THAT(audit_html(sample.audit), Not(HasSubstr("<table class=\"results\"")));
}

TEST(ResultsTable, IsInTheJsonWhateverWasRun) {
  SampleAudit sample;
  sample.audit.claims = {sample["opt1-optimal"], sample.refute("induced-matroid")};
  const JsonInput file = parse_json(audit_json(sample.audit).dump(), "audit.json");
  const std::vector<JsonInput> results = file.at("results").items();
  ASSERT_EQ(results.size(), 9U);
  EXPECT_EQ(results[0].at("name").as_string(), "Theorem 1");
  EXPECT_EQ(results[0].at("status").as_string(), "incomplete");
  EXPECT_EQ(results[3].at("name").as_string(), "Lemma 3");
  EXPECT_EQ(results[3].at("status").as_string(), "holds");
  EXPECT_THAT(strings_in(results[3].at("claims")), ElementsAre("opt1-optimal", "induced-matroid"));
  EXPECT_THAT(strings_in(results[3].at("findings")), ElementsAre("induced-matroid"));
  EXPECT_EQ(file.at("claims").items()[1].at("finding").at("weight").as_string(), "minor");
}

TEST(Page, ShowsAFormalStatementBesideThePapers) {
  SampleAudit sample;
  sample.make_formal("opt1-all-probabilities", Verdict::Proved).exhibits = {
      {"In Coq", "", Verbatim{"Theorem lemma3 :\n  a <= b."}}};
  EXPECT_THAT(audit_html(sample.audit),
              testing::ContainsRegex(
                  "class=\"beside\".*On any matroid.*<pre>Theorem lemma3 :\n  a &lt;= b.\n</pre>"));
  EXPECT_THAT(audit_markdown(sample.audit), HasSubstr("\n    Theorem lemma3 :\n      a <= b.\n"));
}

}  // namespace
}  // namespace mbt::report
