// The real proofs, through the command line.
#include <gmock/gmock.h>

#include "tests/support/programs.hpp"
#include "tests/support/shell.hpp"
#include "tests/verify/expect_verdict.hpp"
#include "verify/claims/formal_claims.hpp"

namespace mbt {
namespace {

using test::run_shell;
using testing::HasSubstr;
using testing::Not;

TEST(FormalClaims, CoqAcceptsEachAndItsStatementIsShown) {
  MBT_SKIP_WITHOUT("coqc");
  for (const Claim& claim : paper::formal_claims()) {
    const ClaimResult result = check_suite(claim, {});
    ASSERT_EQ(name_of(result.verdict), "proved") << claim.id << ": " << result.reason;
    const Exhibit shown = claim.exhibits({}, Effort::Quick).at(0);
    EXPECT_THAT(std::get<Verbatim>(shown.content).text, HasSubstr("Definition ")) << claim.id;
    // Not only a name for the statement, such as `approximates 6 67`.
    EXPECT_THAT(std::get<Verbatim>(shown.content).text, HasSubstr("forall ")) << claim.id;
    EXPECT_THAT(shown.caption, HasSubstr("sig_forall_dec")) << claim.id;
  }
}

TEST(FormalClaims, AnAdmittedProofCostsItsResultTheStatusAndNoOther) {
  MBT_SKIP_WITHOUT("coqc");
  const test::ScratchFolder scratch;
  const std::string in_copy = "cd " + shell_word(scratch.path("")) +
                              " && export MBT_PROOFS=proofs MBT_PROOF_CACHE=cache && ";
  const std::string copy = "cp -r verify/proofs " + shell_word(scratch.path("proofs")) +
                           " && cp -r " + shell_word(formal::cache_folder().string()) + " " +
                           shell_word(scratch.path("cache"));
  ASSERT_EQ(run_shell("\"$MBT_BIN/mbt\" prove && " + copy).exit_code, 0);
  scratch.write("proofs/Lemma8.v",
                "Require Import Mbt.Statements.\nTheorem lemma_8_proved : lemma_8. Admitted.\n");
  const test::ShellResult checked =
      run_shell(in_copy + "\"$MBT_BIN/mbt\" check formal-lemma-6 formal-lemma-8 --json");
  EXPECT_EQ(checked.exit_code, 3);
  EXPECT_THAT(
      checked.output,
      testing::ContainsRegex(
          "formal-lemma-6.*\"verdict\": \"proved\".*formal-lemma-8.*\"verdict\": \"incomplete\""));
  EXPECT_THAT(checked.output, HasSubstr("lemma_8_proved, which is admitted"));
}

TEST(FormalClaims, WithoutCoqCheckSaysWhatToInstallAndAnAuditLeavesThemOut) {
  const test::ScratchFolder scratch;
  const std::string mbt = "PATH=/nonexistent \"$MBT_BIN/mbt\" ";
  const test::ShellResult checked = run_shell(mbt + "check formal-lemma-6");
  EXPECT_EQ(checked.exit_code, 3);
  EXPECT_THAT(checked.output, HasSubstr("Coq"));
  const test::ShellResult audited =
      run_shell(mbt + "audit formal-lemma-8 evaluation-pruning-gap --effort quick --json --out " +
                shell_word(scratch.path("report")));
  EXPECT_EQ(audited.exit_code, 0) << audited.output;
  EXPECT_THAT(audited.output, HasSubstr("apt-get install coq"));
  EXPECT_THAT(audited.output, Not(HasSubstr("\"status\": \"proved\"")));
}

TEST(FactorFour, HoldsOnInstancesAndIsNearlyReached) {
  const Rational factor = expect_verdict("inside-out-4b", Verdict::Holds).worst->value;
  EXPECT_GT(factor, fraction(3999, 1000));
  EXPECT_LT(factor, 4);
  for (const char* step : {"shift-in-rounds", "surgery-in-rounds"}) {
    EXPECT_GT(expect_verdict(step, Verdict::Holds).worst->value, fraction(1, 2));
  }
}

}  // namespace
}  // namespace mbt
