// What keeps a run from passing when it should not: the memory limit, the rechecked sample, and the
// exit code of an audit in which a step fails that was known to hold.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <mbt/io.hpp>

#include "cli/claims/present.hpp"
#include "src/io/files.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/shell.hpp"
#include "verify/claims/registry.hpp"

namespace mbt {
namespace {

using testing::HasSubstr;

class Safeguards : public testing::Test {
 protected:
  std::string mbt(const std::string& arguments, int code) const {
    const test::ShellResult result = test::run_shell("cd " + test::shell_word(scratch.path("")) +
                                                     " && \"$MBT_BIN\"/mbt " + arguments);
    EXPECT_EQ(result.exit_code, code) << arguments << "\n" << result.output;
    return result.output;
  }

  std::string journal(const std::string& folder) const {
    return read_file(scratch.path(folder + "/journal.jsonl"));
  }

  test::ScratchFolder scratch;
};

TEST_F(Safeguards, TheMemoryLimitRefusesWorkThatFitsWithoutIt) {
  scratch.write("single.json", instance_to_json(test::single(15)));
  EXPECT_THAT(mbt("frontier single.json --budget 2 --memory-limit 30", 3), HasSubstr("memory"));
  mbt("frontier single.json --budget 2 --memory-limit 4000", 0);
  EXPECT_THAT(mbt("frontier single.json --memory-limit 0", 2), HasSubstr("--memory-limit"));
}

TEST_F(Safeguards, ACheckThatReachesTheMemoryLimitHasNoVerdict) {
  EXPECT_THAT(mbt("check overview-curve --effort quick --memory-limit 1", 3),
              HasSubstr("memory limit of 1 MiB"));
}

TEST_F(Safeguards, TheRecheckedSampleIsTheSameForThreadsShardsAndResumes) {
  const std::string audit = "audit overview-curve --effort quick ";
  mbt(audit + "--threads 1 --out whole", 0);
  EXPECT_THAT(journal("whole"), HasSubstr("rechecked_cases"));
  mbt(audit + "--threads 3 --shard 1/2 --out first", 0);
  mbt(audit + "--threads 3 --shard 2/2 --out second", 0);
  mbt("merge first second --out merged", 0);
  EXPECT_EQ(journal("merged"), journal("whole"));
  mbt(audit + "--memory-limit 1 --out resumed", 3);
  for (int again = 0; again < 2; ++again) {
    mbt(audit + "--resume --out resumed", 0);
    EXPECT_EQ(journal("resumed"), journal("whole"));
  }
}

TEST_F(Safeguards, AnAuditThatCannotWriteItsReportLeavesTheLastOneAndNoTemporaryFile) {
  const auto in_scratch = [&](const std::string& command) {
    return test::run_shell("cd " + test::shell_word(scratch.path("")) + " && " + command);
  };
  const std::string listing = "find report -type f ! -name journal.jsonl | sort | xargs cksum";
  mbt("audit pruning-ratios --effort quick --out report", 0);
  const std::string before = in_scratch(listing).output;
  EXPECT_THAT(before, HasSubstr("counterexamples/pruning-ratios.json"));
  const test::ShellResult failed = in_scratch(
      "ulimit -f 12 && \"$MBT_BIN\"/mbt audit overview-curve --effort quick --out report");
  EXPECT_EQ(failed.exit_code, 2);
  EXPECT_THAT(failed.output, HasSubstr("File too large"));
  EXPECT_EQ(in_scratch(listing).output, before);
}

TEST_F(Safeguards, OutputThatIsLostIsNeverASuccess) {
  scratch.write("single.json", instance_to_json(test::single(3)));
  mbt("solve single.json --certificate proof.json", 0);
  for (const auto& [command, code] : {std::pair{"mbt claims", 3},
                                      {"mbt --help", 3},
                                      {"mbt solve single.json --json", 3},
                                      {"mbt-certcheck proof.json", 2},
                                      {"mbt-certcheck --help", 2},
                                      {"mbt-certcheck single.json", 1}}) {
    for (const char* lost : {"\"$MBT_BIN\"/{} >/dev/full", "ulimit -f 0; \"$MBT_BIN\"/{} >out"}) {
      const test::ShellResult result =
          test::run_shell("cd " + test::shell_word(scratch.path("")) + "; " +
                          fmt::format(fmt::runtime(lost), command));
      EXPECT_EQ(result.exit_code, code) << command << ", " << lost;
      EXPECT_THAT(result.output, HasSubstr("cannot write to standard output"));
    }
  }
}

TEST(AuditExitCode, AStepThatIsKnownToFailAndDoesNotIsAFailure) {
  const ClaimResult missed{.claim = &find_claim(paper_claims(), "phase-cost"),
                           .missed_known_failure = true};
  EXPECT_EQ(cli::exit_code_for({missed}, cli::RefutedStep::IsAFinding), cli::ExitCode::Refuted);
}

TEST(AuditExitCode, AStepOfThePaperMayFailOnlyIfAFindingExplainsIt) {
  const auto code_if_refuted = [](const Claim& claim) {
    return cli::exit_code_for({{.claim = &claim, .verdict = Verdict::Refuted}},
                              cli::RefutedStep::IsAFinding);
  };
  EXPECT_EQ(code_if_refuted(find_claim(paper_claims(), "phase-cost")), cli::ExitCode::Done);
  EXPECT_EQ(code_if_refuted(find_claim(paper_claims(), "alg-pseudocode")), cli::ExitCode::Refuted);
  EXPECT_EQ(code_if_refuted({.id = "own", .kind = Claim::Kind::Step}), cli::ExitCode::Done);
}

}  // namespace
}  // namespace mbt
