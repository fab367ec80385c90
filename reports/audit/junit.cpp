// junit.xml has one test case for each claim and each mutant. It has a failure exactly when the
// audit's exit code signals one. So a refuted step is marked as skipped, with its finding as the
// message, unless the audit is strict.
#include <fmt/format.h>

#include "reports/audit/audit_files.hpp"
#include "reports/audit/concerns.hpp"
#include "reports/audit/outline.hpp"
#include "reports/escape.hpp"

namespace mbt {
namespace {

using namespace report;

enum class Status { Passed, Failure, Error, Skipped };

struct TestCase {
  std::string name;
  Status status = Status::Passed;
  std::string message{};
  std::vector<Fact> details{};
};

TestCase case_for(const ClaimResult& result, bool strict) {
  TestCase test{.name = result.claim->id,
                .details = {{"Verdict", std::string(name_of(result.verdict))},
                            {"Scope", result.scope},
                            {"Cases", cases_text(result)},
                            {"Tight figure", result.worst ? figure_text(result) : ""},
                            {"Repeat", result.command}}};
  if (result.verdict == Verdict::Refuted) {
    const Concern concern = refutation_of(result);
    const bool fails = strict || result.claim->kind == Claim::Kind::Statement;
    test.status = fails ? Status::Failure : Status::Skipped;
    test.message = fmt::format("{} {} ({})", test.name, predicate_of(result), concern.consequence);
    for (const std::vector<Fact>& facts : {concern.problem, concern.remedy()}) {
      test.details.insert(test.details.end(), facts.begin(), facts.end());
    }
    if (result.counterexample)
      test.details.push_back({"Counterexample", result.counterexample->file});
  } else if (!passed(result.verdict)) {
    test.status = Status::Error;
    test.message = fmt::format("{}: {}", name_of(result.verdict), result.reason);
  }
  return test;
}

TestCase case_for(const ClaimResult& result, const MutantResult& mutant) {
  TestCase test{.name = result.claim->id + " catches " + mutant.name};
  if (const MutantFate fate = fate_of(mutant); fate != MutantFate::Caught) {
    test.status = fate == MutantFate::Survived ? Status::Failure : Status::Error;
    test.message =
        fmt::format("the mutant should be refuted, and its verdict is {}", name_of(mutant.verdict));
  }
  return test;
}

std::string element_for(const TestCase& test, std::string_view suite) {
  std::string inside;
  if (test.status != Status::Passed) {
    const char* tag = test.status == Status::Failure ? "failure"
                      : test.status == Status::Error ? "error"
                                                     : "skipped";
    inside = fmt::format("\n      <{} message=\"{}\"/>", tag, xml(test.message));
  }
  std::string output;
  for (const auto& [label, text] : test.details) {
    if (!text.empty()) output += xml(label) + ": " + xml(text) + "\n";
  }
  if (!output.empty()) inside += "\n      <system-out>" + output + "</system-out>";
  return fmt::format("    <testcase classname=\"{}\" name=\"{}\"{}\n", suite, xml(test.name),
                     inside.empty() ? "/>" : ">" + inside + "\n    </testcase>");
}

}  // namespace

std::string audit_junit(const Audit& audit, bool strict) {
  std::string cases;
  std::size_t total = 0;
  std::map<Status, std::size_t> counts;
  const auto add = [&](const TestCase& test, const std::string& suite) {
    cases += element_for(test, suite);
    ++counts[test.status];
    ++total;
  };
  for (const ClaimResult& result : audit.claims) {
    add(case_for(result, strict), fmt::format("mbt.{}", name_of(result.claim->kind)));
    for (const MutantResult& mutant : result.mutants) add(case_for(result, mutant), "mbt.mutant");
  }
  return fmt::format(
      R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="mbt audit" tests="{}" failures="{}" errors="{}" skipped="{}"
      timestamp="{}" time="{:.3f}">
    <properties>
      <property name="version" value="{}"/>
      <property name="effort" value="{}"/>
      <property name="seed" value="{}"/>
    </properties>
{}  </testsuite>
</testsuites>
)",
      total, counts[Status::Failure], counts[Status::Error], counts[Status::Skipped],
      timestamp(audit.started), audit.elapsed.count(), xml(audit.version), name_of(audit.effort),
      audit.seed, cases);
}

}  // namespace mbt
