// The claim commands, through the programs themselves: `toy` has the claims of toy_program.cpp.
#include <gmock/gmock.h>

#include "src/io/files.hpp"
#include "src/io/instance_json.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/shell.hpp"

namespace mbt {
namespace {

using testing::EndsWith;
using testing::HasSubstr;

class ClaimCommands : public testing::Test {
 protected:
  /// Runs in the scratch folder, with the checkout as $ROOT. Expects the exit code.
  std::string run(const std::string& command, int code = 0) const {
    const test::ShellResult result = test::run_shell(
        "export ROOT=\"$PWD\" PATH=\"$MBT_BIN:$PATH\" && cd " +
        test::shell_word(scratch_.path("")) + " && toy() { mbt-toy \"$@\"; } && " + command);
    EXPECT_EQ(result.exit_code, code) << command << "\n" << result.output;
    return result.output;
  }

  JsonInput claims(const std::string& command, int code = 0) const {
    return parse_json(run(command + " --json 2>stderr", code), command).at("claims");
  }

  JsonInput claim(const std::string& command, int code = 0) const {
    return claims(command, code).items().at(0);
  }

  std::string file(const std::string& name) const { return read_file(scratch_.path(name)); }

 private:
  test::ScratchFolder scratch_;
};

TEST_F(ClaimCommands, EveryCommandHasHelpWithAnExample) {
  for (const std::string name : {"audit", "claims", "check", "fuzz", "search", "replay", "merge"}) {
    EXPECT_THAT(run("mbt " + name + " --help"), HasSubstr("\n  mbt " + name));
  }
  EXPECT_THAT(run("mbt --version"), testing::MatchesRegex("mbt [0-9.]+\n"));
}

TEST_F(ClaimCommands, BadUsageNamesItsCause) {
  for (const auto& [arguments, cause] : std::map<std::string, std::string>{
           {"", "a command is needed"},
           {"chek", "Did you mean 'check'"},
           {"check", "ID is required"},
           {"check toy-ture", "Did you mean 'toy-true'"},
           {"check toy-true --mutnat x", "Did you mean '--mutant'"},
           {"check toy-true --mutant dubled", "Did you mean 'doubled'"},
           {"check toy-true --mutant ''", "--mutant"},
           {"check toy-true --constant 1/0", "--constant"},
           {"check inside-out-6b --constant 0", "must be above 0"},
           {"fuzz overview-curve --constant=-1", "must be above 0"},
           {"check toy-true --seed 1 --seed 2", "--seed is given more than once"},
           {"check toy-true --effort quik", "Did you mean 'quick'"},
           {"check toy-true --threads 0", "--threads"},
           {"check toy-true --time-limit 0", "--time-limit"},
           {"check toy-true --instance absent.json", "absent.json"},
           {"fuzz toy-true --seed -1", "--seed"},
           {"audit --shard 0/2", "--shard"},
           {"audit --shard 3/2", "--shard"},
           {"audit --shard 1", "--shard"},
           {"audit --out /dev/null/report", "cannot use the folder"},
           {"merge .", "not the folder of a shard"},
           {"replay /dev/null", "/dev/null"}}) {
    EXPECT_THAT(run("toy " + arguments, 2), HasSubstr(cause)) << arguments;
  }
}

TEST_F(ClaimCommands, ExitCodesFollowTheVerdicts) {
  for (const auto& [arguments, code] :
       std::map<std::string, int>{{"check toy-true", 0},
                                  {"check toy-false", 1},
                                  {"check toy-step", 1},
                                  {"check toy-survivor", 1},
                                  {"check toy-vacuous --constant 9", 3},
                                  {"check toy-vacuous toy-false", 1},
                                  {"check toy-slow --time-limit 0.05", 3},
                                  {"check toy-true >/dev/full", 3},
                                  {"audit toy-true", 0},
                                  {"audit toy-false", 1},
                                  {"audit toy-step", 0},
                                  {"audit toy-step --strict", 1},
                                  {"audit toy-survivor", 1},
                                  {"audit toy-vacuous", 3},
                                  {"audit toy-slow --time-limit 0.05", 3}}) {
    run("toy " + arguments, code);
  }
}

TEST_F(ClaimCommands, AFindingSaysWhetherTheLemmaSurvives) {
  EXPECT_EQ(claim("toy check toy-step", 1).at("finding").at("lemma_verdict").as_string(), "holds");
}

TEST_F(ClaimCommands, PrintedCommandsRepeatTheResult) {
  const JsonInput found =
      claim("toy fuzz toy-true --mutant doubled --seed 4 --out \"it's here\"", 1);
  const JsonInput counterexample = found.at("counterexample");
  const JsonInput replayed = claim(counterexample.at("replay").as_string(), 1).at("counterexample");
  EXPECT_EQ(replayed.at("inequality").value(), counterexample.at("inequality").value());
  EXPECT_EQ(claim(found.at("command").as_string(), 1).at("cases").value(),
            found.at("cases").value());
}

TEST_F(ClaimCommands, ReplayDecidesAnewAndBelievesNothing) {
  const std::string stored = "\"$ROOT/tests/cli/claims/counterexample-format-1.json\"";
  const JsonInput failed = claim("mbt replay " + stored, 1).at("counterexample").at("inequality");
  EXPECT_EQ(failed.at("left").at("value").as_string(), "258/9583");
  EXPECT_EQ(failed.at("right").at("value").as_string(), "1/37");
  run("sed 's/\"constant\": \"6\"/\"constant\": \"7\"/' " + stored + " | mbt replay -");
  EXPECT_THAT(run("sed 's/\"format\": 1/\"format\": 2/' " + stored + " | mbt replay -", 2),
              HasSubstr("format"));
}

TEST_F(ClaimCommands, EveryFindingOfAStoredAuditStillReplays) {
  const std::vector<JsonInput> replayed =
      claims("mbt replay \"$ROOT/tests/cli/claims/audit-format-1.json\"", 1).items();
  EXPECT_EQ(replayed.size(), 15U);
  for (const JsonInput& result : replayed) {
    EXPECT_EQ(result.at("verdict").as_string(), "refuted") << result.at("id").as_string();
  }
}

TEST_F(ClaimCommands, PrintedCounterexamplesCanBeReadBack) {
  const JsonInput found = claim("toy check toy-false", 1).at("counterexample");
  run("echo " + test::shell_word(found.value().dump()) + " | toy replay -", 1);
  EXPECT_EQ(claims("toy check toy-false toy-true toy-step --json | toy replay -", 1).items().size(),
            2U);
  EXPECT_THAT(run("toy check toy-true --json | toy replay -", 2), HasSubstr("none of these"));
  EXPECT_EQ(claim("toy check toy-false --instance counterexamples/toy-false.json", 1)
                .at("counterexample")
                .at("instance")
                .value(),
            found.at("instance").value());
}

TEST_F(ClaimCommands, AChangedConstantIsShownBesideTheFigure) {
  EXPECT_THAT(run("mbt check inside-out-6b --instance \"$ROOT/examples/near-four.json\" --constant "
                  "2 | tr -s ' \\n' ' '"),
              HasSubstr("checked with the constant 2, where the claim has at most 6"));
}

TEST_F(ClaimCommands, AViolationCountsAsBindingAndEndsAMutantsSweep) {
  const JsonInput result =
      claim("mbt check optimal-pruning --effort quick --mutant highest-density-first", 1);
  EXPECT_GT(result.at("binding_cases").as_uint64(), 0U);
  EXPECT_THAT(result.at("scope").as_string(), HasSubstr("Stopped at a violation"));
}

TEST_F(ClaimCommands, AMemberOfAFamilyIsRecognised) {
  const std::string check = "mbt check increasing-order-gap --instance \"$ROOT\"/examples/";
  EXPECT_EQ(claim(check + "increasing-order-gap.json").at("verdict").as_string(), "holds");
  EXPECT_THAT(run(check + "and-or.json", 2), HasSubstr("this instance is none of them"));
}

TEST_F(ClaimCommands, SearchWritesAnInstanceThatCheckReads) {
  const JsonInput worst =
      claim("toy search toy-true --constant 11.99 --climbs 1 --out o", 1).at("worst");
  const JsonInput again = claim("toy check toy-true --constant 12 --instance o/records/*.json");
  EXPECT_EQ(again.at("worst").value(), worst.value());
}

TEST_F(ClaimCommands, SearchBySizeGivesRowsATrendAndAPlot) {
  const std::string search = "toy search toy-true --constant 1e9 --climbs 1 --by-size";
  const JsonInput result = claim(search + " --max-variables 4 --plot growth.svg");
  const JsonInput third = result.at("by_size").items().at(2);
  EXPECT_EQ(third.at("variables").as_int(0, 9), 3);
  EXPECT_EQ(third.at("value").as_rational(), 3);
  EXPECT_EQ(result.at("trend").as_string(), "grows");
  EXPECT_THAT(file("growth.svg"), testing::HasSubstr("toy-true by size: grows"));
  EXPECT_THAT(run(search + " --from $ROOT/examples/and-or.json"),
              testing::HasSubstr("Trend: grows"));
  run(search + " --from missing.json", 2);
  run(search + " --from $ROOT/examples/and-or.json --max-variables 1", 2);
  run("toy search toy-true --plot growth.svg", 2);
}

TEST_F(ClaimCommands, AnInterruptedSearchKeepsItsBest) {
  const JsonInput result =
      claim("timeout --preserve-status -s INT 1 mbt-toy search toy-true --constant 1e9", 3);
  EXPECT_EQ(result.at("verdict").as_string(), "incomplete");
  EXPECT_EQ(claim("toy check toy-true --constant 1e9 --instance records/*").at("worst").value(),
            result.at("worst").value());
}

TEST_F(ClaimCommands, ASignalOrAKillLosesNoFinishedWork) {
  const Json whole = claims("toy audit toy-slow --out whole").value();
  for (const auto& [signal, code] : std::map<std::string, int>{{"2", 3}, {"15", 3}, {"9", 137}}) {
    run("rm -rf calls part; TOY_SIGNAL=" + signal +
            " mbt-toy audit toy-slow --threads 1 --out part; exit $?",
        code);
    run("printf '{\"claim\": \"toy-sl' >>part/journal.jsonl");
    EXPECT_EQ(claims("toy audit toy-slow --threads 1 --out part --resume").value(), whole);
    EXPECT_EQ(file("calls"), "123456") << signal;
  }
  EXPECT_THAT(run("toy audit toy-slow --out part --resume --seed 2", 2),
              HasSubstr("seed 1 against 2"));
  EXPECT_THAT(run("toy audit toy-true --out part --resume", 2), HasSubstr("lists of claims"));
  run("sed -n 2p whole/journal.jsonl >>part/journal.jsonl");
  EXPECT_THAT(run("toy audit toy-slow --out part --resume", 2), HasSubstr("twice"));
}

TEST_F(ClaimCommands, ShardsUnderGnuParallelMergeToOneRun) {
  MBT_SKIP_WITHOUT("parallel");
  const Json whole = claims("toy audit toy-step --out whole").value();
  EXPECT_EQ(claims("toy audit toy-step --out whole --resume").value(), whole);
  run("HOME=$PWD parallel --will-cite mbt-toy audit toy-step --shard {}/3 --out s{} ::: 1 2 3");
  for (const std::string shard : {"s1", "s2", "s3"}) {
    const JsonInput part =
        parse_json(file(shard + "/audit.json"), shard).at("claims").items().at(0);
    EXPECT_EQ(part.at("verdict").as_string(), "incomplete");
    EXPECT_THAT(part.at("cases").as_uint64(), testing::AnyOf(6, 7));
  }
  EXPECT_EQ(claims("toy merge s3 s1 s2 --out merged").value(), whole);

  EXPECT_THAT(run("toy merge s1 s2 s3 --out ./s2/", 2), HasSubstr("would overwrite the shard"));
  EXPECT_THAT(run("toy merge s1 s3", 2), HasSubstr("missing shards: 2/3"));
  EXPECT_THAT(run("cp -r s1 copy && toy merge s1 s2 s3 copy", 2), HasSubstr("1/3 is given twice"));
  run("toy audit toy-step --shard 3/3 --effort quick --out quick");
  EXPECT_THAT(run("toy merge s1 s2 quick", 2), HasSubstr("effort standard against quick"));
  run("toy audit toy-step --shard 3/4 --out quarter");
  EXPECT_THAT(run("toy merge s1 s2 quarter", 2), HasSubstr("3 shards against 4"));
  EXPECT_THAT(run("sed -i '$d' copy/journal.jsonl && toy merge copy s2 s3", 2),
              HasSubstr("unfinished"));
  EXPECT_THAT(run("cp \"$MBT_BIN/mbt-toy\" other && echo >>other && ./other merge s1 s2 s3", 2),
              HasSubstr("different builds"));
}

TEST_F(ClaimCommands, TheSlurmScriptMakesShardsThatMerge) {
  // Each task is submitted alone, as after a failure, and task 2 twice.
  const auto submit = [&](const std::string& variables, int code = 0) {
    return run("MBT=mbt-toy SHARDS=2 SLURM_ARRAY_TASK_COUNT=1 SLURM_CPUS_PER_TASK=1 " + variables +
                   " \"$ROOT/examples/slurm/audit.sbatch\" toy-true",
               code);
  };
  submit("SLURM_ARRAY_TASK_ID=2 SLURM_MEM_PER_NODE=1024");
  submit("SLURM_ARRAY_TASK_ID=1 SLURM_MEM_PER_NODE=0");
  submit("SLURM_ARRAY_TASK_ID=2 SLURM_MEM_PER_CPU=1024");
  EXPECT_THAT(submit("SLURM_ARRAY_TASK_ID=3", 2), HasSubstr("set SHARDS"));
  EXPECT_EQ(claim("toy merge shards/*").at("verdict").as_string(), "holds");
}

TEST_F(ClaimCommands, TwoAuditsGiveTheSameFilesButForTheTime) {
  run("toy audit toy-step --out first --threads 1 && toy audit toy-step --out second --threads 3");
  run("diff -r -x .mbt-manifest -I '20[0-9][0-9]-[0-9][0-9]-' -I '\"seconds\"' -I ' time=' -I "
      "'[0-9] s\\b' first second");
}

TEST_F(ClaimCommands, AnAuditRemovesItsStaleFilesAndNoOthers) {
  run("toy audit toy-step --out o && cd o && ls obligations/toy.smt2 "
      "certificates/toy-step-worst-1.json && "
      "echo mine >counterexamples/mine.json && echo note >>counterexamples/toy-step.json");
  EXPECT_THAT(run("toy audit toy-true --out o"), EndsWith("o/index.html\n"));
  EXPECT_EQ(run("cd o && LC_ALL=C ls -d * */*"),
            "audit.json\naudit.md\ncounterexamples\ncounterexamples/mine.json\n"
            "counterexamples/toy-step.json\nfindings.tex\nindex.html\njournal.jsonl\njunit.xml\n");
  EXPECT_THAT(run("flock o mbt-toy audit toy-true --out o", 2), HasSubstr("another audit"));
}

TEST_F(ClaimCommands, TheIncreasingMutantShrinksToFewVariables) {
  for (int seed = 1; seed <= 10; ++seed) {
    const JsonInput found =
        claim("mbt fuzz inside-out-6b --mutant increasing --seed " + std::to_string(seed), 1)
            .at("counterexample");
    EXPECT_LE(instance_from_json(found.at("instance")).size(), 9) << seed;
    run(found.at("replay").as_string(), 1);
  }
}

TEST_F(ClaimCommands, SearchFromRandomStartsPassesThreeAndAHalf) {
  EXPECT_GT(claim("mbt search inside-out-6b --climbs 4").at("worst").at("value").as_rational(),
            fraction(7, 2));
}

TEST_F(ClaimCommands, AllEvidenceOfTheRealAuditChecksOut) {
  for (const JsonInput& result : claims("mbt audit --effort quick --out report").items()) {
    if (const auto counterexample = result.find("counterexample")) {
      run("cd report && " + counterexample->at("replay").as_string(), 1);
    }
  }
  run("mbt-certcheck report/certificates/*.json");
}

}  // namespace
}  // namespace mbt
