// The adviser's sessions, --known, and the promise that every hint and every written file works.
#include <regex>

#include "tests/cli/instance_commands.hpp"

namespace mbt {
namespace {

using testing::HasSubstr;
using testing::Not;
using AtTheMachine = InstanceCommands;

TEST_F(AtTheMachine, AdviseTakesPassFailSkipAndUndo) {
  const std::string question = ": is it active (1) or not (0)?\n";
  const std::string output =
      mbt("advise examples/and-or.json", "undo\nSkip\nfail\nundo\nPass\nfail\n").output;
  EXPECT_EQ(
      output.substr(output.find("Test x1")),
      "Test x1" + question + "There is no answer to undo.\nTest x1" + question +
          "Strategy: around-skipped (a skipped test comes back only when no other can help).\n"
          "Expected cost left: 2.06. Chance that the system works: 60.8%.\n"
          "Test x3" +
          question +
          "Expected cost left: 1.2. Chance that the system works: 16%.\n"
          "Test x2" +
          question +
          "Taken back: x3: fail.\n"
          "Expected cost left: 2.06. Chance that the system works: 60.8%.\n"
          "Test x3" +
          question +
          "Expected cost left: 1. Chance that the system works: 80%.\n"
          "Only tests that were skipped can settle it now.\n"
          "Test x1" +
          question +
          "Class 1 has failed: 1 of 1 is needed.\n"
          "f = 0: one class cannot have k active variables.\n"
          "Certificate: x1=0\nTests made: 2, at a cost of 2.\n");
}

TEST_F(AtTheMachine, AKilledSessionLosesNoAnswer) {
  const std::string command = "advise examples/cooling.csv --session s.json";
  // The fourth question shows that the third answer has been read.
  const test::ShellResult killed =
      shell("mkfifo in && { \"$MBT_BIN/mbt\" " + command +
            " <in >out & } && exec 3>in && "
            "printf 'pass\\nskip\\nfail\\n' >&3 && "
            "timeout 60 sh -c 'until [ $(grep -c \"^Test \" out) = 4 ]; do sleep 0.05; done'; "
            "kill -KILL $!; wait $!");
  EXPECT_EQ(killed.exit_code, 128 + 9);
  const std::string rest = "undo\npass\npass\npass\npass\npass\npass\n";
  const JsonInput resumed = json(command, rest);
  EXPECT_THAT(file("stderr"), HasSubstr("Going on from 3 saved answers"));
  EXPECT_EQ(resumed.value(),
            json("advise examples/cooling.csv", "pass\nskip\nfail\n" + rest).value());
  EXPECT_EQ(resumed.at("ending").as_text(), "The system works.");
  EXPECT_EQ(json(command).value(), resumed.value());
  EXPECT_EQ(json(command + " --strategy increasing").at("tests").value(),
            resumed.at("tests").value());
  EXPECT_EQ(json(command, "undo\npass\n").value(), resumed.value());
  EXPECT_THAT(file("stderr"), HasSubstr("Taken back"));
}

TEST_F(AtTheMachine, ASessionOfTheFirstFormatOpens) {
  write("s.json", read_file("tests/cli/session-format-1.json"));
  const JsonInput done = json("advise examples/and-or.json --session s.json", "pass\n");
  EXPECT_EQ(done.at("certificate").value().dump_line(),
            R"([{"variable": "x1", "value": 1}, {"variable": "x3", "value": 1}])");
  EXPECT_EQ(done.at("cost").as_text(), "2");
}

TEST_F(AtTheMachine, AResumedSessionTakesInNewKnownOutcomes) {
  write("s.json", read_file("tests/cli/session-format-1.json"));
  const JsonInput done = json("advise examples/and-or.json --session s.json --known x3=fail");
  EXPECT_EQ(done.at("ending").as_text(), "Class 2 has failed: 1 of 2 is needed.");
}

TEST_F(AtTheMachine, ASessionIsRefusedAndLeftAloneUnlessItFits) {
  const std::string saved = read_file("tests/cli/session-format-1.json");
  const auto expect_kept = [&](const std::string& from, const std::string& to,
                               const std::string& options, const std::string& cause) {
    const std::string text = std::regex_replace(saved, std::regex(from), to);
    write("s.json", text);
    expect_refusal("advise examples/and-or.json --session s.json " + options, cause);
    EXPECT_EQ(file("s.json"), text);
  };
  expect_kept("4/5", "3/5", "", "this session is of another instance");
  expect_kept("\"format\": 1", "\"format\": 2", "", "format");
  expect_kept("session_of", "classes", "", "not a session");
  expect_kept("skip", "undo", "", "expected pass, fail or skip");
  expect_kept("x2", "x1", "", "'x1' has an outcome already");
  expect_kept("x2", "x2", "--known x2=pass", "the session says that 'x2' failed");
  expect_refusal("advise s.json --session s.json", "would overwrite");
  const std::string unwritable = mbt("advise examples/and-or.json --session s.json/a").output;
  EXPECT_THAT(unwritable, testing::AllOf(HasSubstr("cannot write"), Not(HasSubstr("Test x"))));
}

TEST_F(AtTheMachine, KnownOutcomesGiveTheAnswerForWhatIsLeft) {
  const JsonInput left = json("solve examples/and-or.json --known x3=fail --strategy-out s.json");
  EXPECT_EQ(left.at("optimal_cost").as_text(), "6/5");
  EXPECT_EQ(left.at("first_test").as_text(), "x2");
  EXPECT_EQ(left.at("classes").value().dump_line(),
            R"([{"name": "class 1", "probability_false": "1/5"}, )"
            R"({"name": "class 2", "probability_false": "4/5"}])");
  const std::string evaluate = "evaluate examples/and-or.json --compare --known ";
  EXPECT_EQ(json(evaluate + "x3=0 --strategy s.json").at("ratio").as_text(), "1");
  EXPECT_EQ(json(evaluate + "x3=0 --order x3,x1,x2").at("expected_cost").as_text(), "9/5");
  EXPECT_EQ(json(evaluate + "x3=1 --order x2,x1").at("expected_cost").as_text(), "2");
  EXPECT_EQ(json(evaluate + "x3=1 --order x2,x1 --skip-settled").at("expected_cost").as_text(),
            "1");

  const JsonInput failed = json("solve examples/and-or.json --known x1=0");
  EXPECT_EQ(failed.at("optimal_cost").as_text(), "0");
  EXPECT_EQ(failed.at("probability_false").as_text(), "1");
  EXPECT_EQ(json(evaluate + "x1=0 --strategy k-of-n").at("probability_zero_certificate").as_text(),
            "1");
  expect_refusal("solve examples/and-or.json --known x1=0 --certificate c.json", "f is 0");
  expect_refusal("evaluate examples/and-or.json --strategy alg --skip-settled", "a fixed order");
}

TEST_F(AtTheMachine, ALinkIsNamedByItsEndsInEitherOrder) {
  write("n.csv", "from,to,p,name\n1,2,0.9,\n2,3,0.8,\n3,4,0.7,weir\n4,1,0.6,\n4,1,0.5,\n");
  const auto chance = [&](const std::string& link) {
    return json("solve n.csv --known " + link + "=0").at("probability_true").value();
  };
  EXPECT_EQ(chance("3-2"), chance("2-3"));
  EXPECT_EQ(chance("4-3"), chance("weir"));
  EXPECT_EQ(chance("1-4_2"), chance("4-1_2"));
  EXPECT_NE(chance("4-1"), chance("4-1_2"));
  expect_refusal("solve n.csv --known 1-4=0", "could be any of the links '4-1'");
  expect_refusal("solve n.csv --known 1-3=0", "--known: no link joins '1' and '3'\n");
  expect_refusal("evaluate n.csv --order 2-3,3-2", "is there twice");
}

TEST_F(AtTheMachine, EveryHintNamesACommandThatWorks) {
  struct Hint {
    std::string refused;
    std::string words;
    std::string followed;
  };
  write("many.csv", sheet_of(40, 5));
  write("mid.csv", sheet_of(4, 4));
  const std::string small = " examples/and-or.json ";
  const std::vector<Hint> hints{
      {"evaluate many.csv --strategy two-sided", "--simulate N", "+ --simulate 9"},
      {"evaluate many.csv --strategy increasing --time-limit 1", "--simulate N", "+ --simulate 9"},
      {"evaluate" + small, "--strategy or --order", "+ --order x1"},
      {"evaluate" + small + "--strategy steepest-ascent", "--budget B", "+ --budget 2"},
      {"evaluate" + small + "--gap 1 --order x1", "--gap is for --strategy near-optimal",
       "evaluate" + small + "--gap 1 --strategy near-optimal"},
      {"evaluate" + small + "--strategy opt1 --skip-settled", "non-adaptive",
       "evaluate" + small + "--strategy non-adaptive --skip-settled"},
      {"frontier" + small + "--strategy alg", "simulated",
       "evaluate" + small + "--strategy alg --simulate 9"},
      {"frontier" + small + "--compare", "add --strategy or --order", "+ --order x1"},
      {"frontier" + small + "--strategy-out s.json", "add --budget", "+ --budget 1"},
      {"frontier" + small + "--strategy increasing --certificate c.json", "add --compare",
       "+ --compare"},
      {"solve many.csv --time-limit 0.5", "--gap G", "solve many.csv --gap 10%"},
      {"export mid.csv --to lp --memory-limit 200", "--to prism", "export mid.csv --to prism"},
      {"enumerate matroids", "--n N", "+ --n 2"},
      {"enumerate strategies", "strategies FILE", "+" + small}};
  for (const auto& [refused, words, followed] : hints) {
    const test::ShellResult refusal = mbt(refused);
    EXPECT_NE(refusal.exit_code, 0) << refused;
    EXPECT_THAT(refusal.output, HasSubstr(words)) << refused;
    json(followed.starts_with('+') ? refused + followed.substr(1) : followed);
  }
  write("odd.csv", "class,k,p,name\nc,3,0.1,\"-it's, a=1\"\nc,3,0.5,b\nc,3,0.9,c\n");
  for (const std::string session : {"", "--session 'a b.json'"}) {
    const std::string output = mbt("advise odd.csv " + session, "pass\npass\n").output;
    const std::string hint = output.substr(output.find("to go on, use ") + 14);
    const JsonInput done = json("advise odd.csv " + hint.substr(0, hint.size() - 1), "pass\n");
    EXPECT_EQ(done.at("value").as_text(), "1");
  }
}

TEST_F(AtTheMachine, NoHintIsGivenThatWouldFail) {
  write("many.csv", sheet_of(40, 5));
  for (const std::string strategy : {"non-adaptive", "optimal", "two-sided --budget 3",
                                     "near-optimal --gap 0 --time-limit 0.3"}) {
    const test::ShellResult result = mbt("evaluate many.csv --strategy " + strategy);
    EXPECT_EQ(result.exit_code, 3) << strategy;
    EXPECT_THAT(result.output, Not(HasSubstr("--simulate"))) << strategy;
  }
  expect_refusal("frontier many.csv --strategy alg", "needs unit costs");
  expect_refusal("evaluate many.csv --strategy steepest-ascent", "needs unit costs");
}

TEST_F(AtTheMachine, AStrategyTooLargeToWriteIsCalledThat) {
  write("many.csv", sheet_of(40, 5));
  const std::string output = mbt("solve many.csv --time-limit 1 --strategy-out s.json").output;
  EXPECT_THAT(output, testing::ContainsRegex("there is no strategy file[^\n]*too large"));
}

TEST_F(AtTheMachine, AStrategyMayBeLargerThanAnyInstance) {
  const JsonInput solved = json("solve examples/cooling.csv --strategy-out s.json");
  write("s.json", file("s.json") + std::string(kMaxFileBytes, ' '));
  EXPECT_EQ(json("evaluate examples/cooling.csv --strategy s.json").at("expected_cost").value(),
            solved.at("optimal_cost").value());
  // Past the usual number of values, only the bytes that they take keep a file from being refused.
  std::string values = "[";
  for (std::size_t value = 0; value < kMaxJsonValues; ++value) values += "null,       ";
  write("s.json", "{\"nodes\": [], \"spare\": " + values + "0]}" + std::string(100, ' '));
  expect_refusal("evaluate examples/cooling.csv --strategy s.json", "unknown key 'spare'");
}

}  // namespace
}  // namespace mbt
