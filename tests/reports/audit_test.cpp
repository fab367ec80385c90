// The report of a real audit: in a browser, and against the copy that the repository keeps.
#include <gmock/gmock.h>
#include <unistd.h>

#include <sstream>
#include <utility>

#include "reports/audit/audit_files.hpp"
#include "reports/audit/conclusion.hpp"
#include "src/io/files.hpp"
#include "src/io/json.hpp"
#include "tests/reports/sample_audit.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/shell.hpp"

namespace mbt {
namespace {

using test::ScratchFolder;
using test::shell_word;

void run_mbt(const std::string& arguments) {
  const test::ShellResult run = test::run_shell("\"${MBT_BIN:-build/bin}/mbt\" " + arguments);
  EXPECT_EQ(run.exit_code, 0) << run.output;
}

/// One quick audit serves all the tests.
const ScratchFolder& real_audit() {
  static const ScratchFolder folder;
  static bool done = false;
  if (!std::exchange(done, true))
    run_mbt("audit --effort quick --out " + shell_word(folder.path("out")));
  return folder;
}

/// What probe.html says of the report in the folder's "out".
std::string browser_says(const ScratchFolder& folder) {
  write_file(folder.path("out/probe.html"), read_file("tests/reports/probe.html"));
  const test::ShellResult run = test::run_shell(
      std::string("timeout 300 chromium --headless --disable-gpu --disable-quic --no-first-run "
                  "--disable-background-networking --disable-component-update --disable-sync "
                  "--allow-file-access-from-files --dump-dom ") +
      (geteuid() == 0 ? "--no-sandbox " : "") +
      shell_word("--user-data-dir=" + folder.path("profile")) + " " +
      shell_word("file://" + folder.path("out/probe.html")));
  const std::string opening = "<pre id=\"result\">";
  const std::size_t start = run.output.find(opening);
  if (start == std::string::npos) return "chromium failed: " + run.output;
  const std::string rest = run.output.substr(start + opening.size());
  return rest.substr(0, rest.find("</pre>"));
}

/// From the rows of the form "| `id` | verdict | ...".
std::map<std::string, std::string> verdicts_in(const std::string& markdown) {
  std::map<std::string, std::string> verdicts;
  std::istringstream lines(markdown);
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("| `")) continue;
    std::string bar;
    std::string id;
    std::istringstream(line) >> bar >> id >> bar >> verdicts[line.substr(3, line.find('`', 3) - 3)];
  }
  return verdicts;
}

TEST(KeptAudit, HasTheVerdictsOfAFreshOne) {
  std::map<std::string, std::string> fresh;
  for (const JsonInput& claim :
       read_json(real_audit().path("out/audit.json")).at("claims").items()) {
    fresh[claim.at("id").as_string()] = claim.at("verdict").as_string();
  }
  std::map<std::string, std::string> kept = verdicts_in(read_file("reports/audit.md"));
  for (const Claim& claim : paper_claims()) {
    if (claim.missing_tool && claim.missing_tool()) {
      kept.erase(claim.id);
    } else {
      EXPECT_TRUE(fresh.contains(claim.id)) << claim.id;
    }
  }
  EXPECT_THAT(kept, testing::ContainerEq(fresh)) << "run reports/keep.sh";
}

/// The lines of the first table that starts with the column "result".
std::string results_table_in(const std::string& markdown) {
  const std::size_t start = markdown.find("| result | statement |");
  return start == std::string::npos ? ""
                                    : markdown.substr(start, markdown.find("\n\n", start) - start);
}

TEST(KeptAudit, HasTheTableThatTheReadmeShows) {
  const std::string table = results_table_in(read_file("reports/audit.md"));
  EXPECT_EQ(std::ranges::count(table, '\n'), 10);
  EXPECT_EQ(results_table_in(read_file("README.md")), table) << "run reports/keep.sh";
}

TEST(Page, UsesTheReadersWordsNotTheProgramsOrLatexs) {
  for (const std::string name : {"audit.md", "index.html"}) {
    std::string text;
    for (const std::string& line : report::lines_of(read_file(real_audit().path("out/" + name)))) {
      if (line.find("<dt>LaTeX label") == std::string::npos) text += line + "\n";
    }
    for (const char* word :
         {"reversed_ties", "list_all", "ubALG", "lbOPT", "eq:", "lem:", "tab:"}) {
      EXPECT_EQ(text.find(word), std::string::npos) << name << " has " << word;
    }
  }
}

TEST(Latex, HasASignForEachCharacterAndATreeForEachStepToRepair) {
  const std::string text = read_file(real_audit().path("out/findings.tex"));
  EXPECT_EQ(text.find("[U+"), std::string::npos) << text.substr(text.find("[U+"), 10);
  for (const std::string id :
       {"phase-{}cost", "surgery-{}as-{}printed", "surgery-{}second-{}round"}) {
    const std::size_t end = text.find("mbt check " + id + " ");
    ASSERT_NE(end, std::string::npos) << id;
    EXPECT_LT(text.find("tikzpicture", text.rfind("\\subsection", end)), end) << id;
  }
}

TEST(KeptPicture, IsWhatTheProgramDraws) {
  const ScratchFolder folder;
  run_mbt("frontier examples/near-four.json --strategy inside-out --compare --plot " +
          shell_word(folder.path("plot.svg")));
  EXPECT_EQ(read_file("docs/images/near-four.svg"), read_file(folder.path("plot.svg")));
}

TEST(Misprints, ReachEveryReport) {
  for (const std::string name : {"audit.json", "audit.md", "findings.tex", "index.html"}) {
    EXPECT_THAT(read_file(real_audit().path("out/" + name)), testing::HasSubstr("are stray"))
        << name;
  }
}

TEST(Page, LinksToFilesThatExist) {
  const std::string page = read_file(real_audit().path("out/index.html"));
  const std::string opening = "href=\"";
  int links = 0;
  for (std::size_t at = 0; (at = page.find(opening, at)) != std::string::npos;) {
    at += opening.size();
    const std::string target = page.substr(at, page.find('"', at) - at);
    if (target.starts_with('#') || target == report::kPaperAddress) continue;
    ++links;
    EXPECT_EQ(access(real_audit().path("out/" + target).c_str(), R_OK), 0) << target;
  }
  EXPECT_GT(links, 14);
}

TEST(Browser, ShowsARealAuditAtEveryWidth) {
  MBT_SKIP_WITHOUT("chromium");
  const std::size_t claims =
      read_json(real_audit().path("out/audit.json")).at("claims").items().size();
  EXPECT_THAT(browser_says(real_audit()), testing::MatchesRegex("fine: " + std::to_string(claims) +
                                                                " claims, [1-9][0-9]+ exhibits"));
}

TEST(Browser, ShowsAwkwardNamesAsText) {
  MBT_SKIP_WITHOUT("chromium");
  test::SampleAudit sample;
  sample.refute("latency");
  sample.add_awkward_claim();
  const ScratchFolder folder;
  write_file(folder.path("out/index.html"), audit_html(sample.audit));
  write_file(folder.path("out/junit.xml"), audit_junit(sample.audit, false));
  EXPECT_EQ(browser_says(folder),
            "fine: " + std::to_string(sample.audit.claims.size()) + " claims, 4 exhibits");
}

}  // namespace
}  // namespace mbt
