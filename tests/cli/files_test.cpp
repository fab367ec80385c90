// The program among the shell's redirections, mounts and pipes.
#include <gmock/gmock.h>

#include "tests/support/shell.hpp"

namespace mbt {
namespace {

using testing::HasSubstr;

/// In a scratch folder that has and-or.json.
test::ShellResult run_in_scratch(const std::string& script) {
  const test::ScratchFolder scratch;
  const std::string folder = test::shell_word(scratch.path(""));
  return test::run_shell("export PATH=\"$MBT_BIN:$PATH\" && cp examples/and-or.json " + folder +
                         " && cd " + folder + " && " + script);
}

TEST(NothingIsLost, WhenAFileIsStandardOutput) {
  for (const std::string name : {"/dev/stdout", "log"}) {
    EXPECT_THAT(
        run_in_scratch("echo earlier >log && mbt solve and-or.json --certificate " + name +
                       " >>log && cat log")
            .output,
        AllOf(testing::StartsWith("earlier\n"), HasSubstr("\"kind\""), HasSubstr("51/25 (2.04)")));
  }
}

TEST(NothingIsLost, WhenAFileIsAMountPoint) {
  const std::string mounted =
      "seq 100000 >outside && touch inside && unshare -rm sh -c 'mount --bind outside inside && ";
  if (run_in_scratch(mounted + "true'").exit_code != 0)
    GTEST_SKIP() << "mount namespaces are not allowed here";
  const test::ShellResult result = run_in_scratch(
      mounted + "mbt solve and-or.json --certificate inside' && mbt-certcheck outside");
  EXPECT_EQ(result.exit_code, 0) << result.output;
}

TEST(NothingIsLost, WhenASecondInstanceFailsAClaim) {
  const test::ShellResult result = run_in_scratch(R"(
      for p in 0.3 0.4 0.3; do
        printf 'class,k,p,count\na,2,%s,3\n' $p | mbt check inside-out-6b --constant 0.1 --instance - | grep -o 'replay c.*'
      done; grep -l '"3/10", "count' counterexamples/*)");
  EXPECT_EQ(result.output,
            "replay counterexamples/inside-out-6b-constant-1_10-given.json\n"
            "replay counterexamples/inside-out-6b-constant-1_10-given-2.json\n"
            "replay counterexamples/inside-out-6b-constant-1_10-given.json\n"
            "counterexamples/inside-out-6b-constant-1_10-given.json\n");
}

TEST(TheTimeLimit, EndsTheWaitForInput) {
  const test::ShellResult result =
      run_in_scratch("mkfifo pipe && timeout -s KILL 60 mbt solve - --time-limit 0.1 0<>pipe");
  EXPECT_EQ(result.exit_code, 3);
  EXPECT_THAT(result.output, HasSubstr("time limit"));
}

}  // namespace
}  // namespace mbt
