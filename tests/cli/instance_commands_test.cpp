// The instance commands, through the program itself. reference-values.json holds exact answers
// that were computed outside the project, each with its source.
#include "tests/cli/instance_commands.hpp"

namespace mbt {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST_F(InstanceCommands, ReproduceEveryReferenceValue) {
  const std::vector<JsonInput> rows = read_json("tests/cli/reference-values.json").items();
  EXPECT_EQ(rows.size(), 21);
  for (const JsonInput& row : rows) {
    const std::string& command = row.at("command").as_string();
    const JsonInput printed = json(command + " -", row.at("instance").value().dump());
    for (const auto& [key, expected] : row.at("expected").members()) {
      EXPECT_EQ(printed.at(key).value().dump(), expected.value().dump())
          << row.at("name").as_string() << ", " << command << ", " << key;
    }
  }
}

TEST_F(InstanceCommands, SolvePrintsForPeople) {
  EXPECT_EQ(mbt("solve examples/and-or.json").output,
            "Read 3 variables (class 1: 1 of 1; class 2: 1 of 2).\n"
            "optimal cost  51/25 (2.04)\nP(f = 1)      76/125 (0.608)\nfirst test    x1\n"
            "Each class's chance of failing:\n  class 2  6/25 (0.24)\n  class 1  1/5 (0.2)\n");
  EXPECT_TRUE(json("solve -", R"({"classes": []})").at("first_test").is_null());
}

TEST_F(InstanceCommands, WrittenStrategiesHaveTheFiguresThatWerePrinted) {
  for (const std::string instance : {" examples/cooling.csv", " examples/bridge.json"}) {
    json("solve" + instance + " --strategy-out s.json");
    EXPECT_EQ(json("evaluate" + instance + " --strategy s.json --compare").at("ratio").as_text(),
              "1");
    for (const std::string command : {"frontier", "frontier --strategy increasing"}) {
      const JsonInput best = json(command + instance + " --budget 1.5 --strategy-out s.json");
      const JsonInput figures = json("evaluate" + instance + " --strategy s.json");
      EXPECT_EQ(figures.at("expected_cost").as_text(), "3/2");
      EXPECT_EQ(figures.at("probability_zero_certificate").as_text(),
                best.at("probability").as_text());
    }
  }
}

TEST_F(InstanceCommands, OrdersMayLeaveVariablesOut) {
  const JsonInput figures = json("evaluate examples/and-or.json --order 'x3, x1'");
  EXPECT_EQ(figures.at("expected_cost").as_text(), "2");
  EXPECT_EQ(figures.at("probability_one_certificate").as_text(), "14/25");
  EXPECT_TRUE(
      json("frontier examples/and-or.json --order x1 --compare").at("budget_factor").is_null());
}

TEST_F(InstanceCommands, CertificatesPassTheChecker) {
  json("solve examples/cooling.csv --certificate a.json");
  json("frontier examples/cooling.csv --budget 5 --certificate b.json");
  json("frontier examples/and-or.json --certificate d.json");
  json(
      "frontier examples/increasing-order-gap.json --strategy increasing --compare --certificate "
      "c.json");
  const test::ShellResult checked = shell("\"$MBT_BIN/mbt-certcheck\" a.json b.json c.json d.json");
  EXPECT_EQ(checked.exit_code, 0) << checked.output;
}

TEST_F(InstanceCommands, NamesStayText) {
  write("odd.csv", "class,k,p,name\nc,1,0.5,<script>\nc,1,0.9,\"a\"\"b,c\"\n");
  EXPECT_EQ(json("solve odd.csv --strategy-out s.dot").at("first_test").as_text(), "a\"b,c");
  EXPECT_THAT(file("s.dot"), HasSubstr("a\\\"b,c"));
  json("frontier odd.csv --order 'a\"b,c,<script>' --compare --plot q.svg");
  EXPECT_THAT(file("q.svg"), HasSubstr("&lt;script&gt;"));
  EXPECT_THAT(file("q.svg"), Not(HasSubstr("<script>")));
  EXPECT_EQ(json("advise odd.csv --known 'a\"b,c=0,<script>=0'").at("value").as_text(), "0");
}

TEST_F(InstanceCommands, EstimatesAreMarkedAndRepeatable) {
  const std::string command = "evaluate examples/and-or.json --strategy alg --simulate 500";
  const JsonInput printed = json(command + " --seed 7 --threads 1");
  EXPECT_FALSE(printed.find("expected_cost"));
  EXPECT_EQ(printed.at("estimate").at("runs").as_text(), "500");
  EXPECT_EQ(printed.value(), json(command + " --seed 7 --threads 3").value());
  EXPECT_NE(printed.at("estimate").at("expected_cost").value(),
            json(command + " --seed 8").at("estimate").at("expected_cost").value());
  EXPECT_THAT(mbt(command).output, HasSubstr("not exact"));
}

TEST_F(InstanceCommands, AdviseAsksAgainAndEndsWithTheCertificate) {
  EXPECT_EQ(mbt("advise examples/and-or.json", "1\r\nmaybe\n No \n1").output,
            "Read 3 variables (class 1: 1 of 1; class 2: 1 of 2).\n"
            "Answer pass or fail, skip for a test that cannot be done now, or undo.\n"
            "Strategy: optimal (no strategy has a lower expected cost).\n"
            "Test x1: is it active (1) or not (0)?\n"
            "Expected cost left: 1.3. Chance that the system works: 76%.\n"
            "Test x3: is it active (1) or not (0)?\n"
            "Please answer 1 or 0 (or yes or no), not 'maybe'.\n"
            "Test x3: is it active (1) or not (0)?\n"
            "Expected cost left: 1. Chance that the system works: 20%.\n"
            "Test x2: is it active (1) or not (0)?\n"
            "The system works.\n"
            "f = 1: every class has its k active variables.\n"
            "Certificate: x1=1, x2=1\n"
            "Tests made: 3, at a cost of 3.\n");
}

TEST_F(InstanceCommands, AdviseSaysHowToGoOnWhenTheInputEnds) {
  const test::ShellResult result = mbt("advise examples/and-or.json --known x1=1 --json", "0\n");
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.output, HasSubstr("\"next_test\": \"x2\""));
  EXPECT_THAT(result.output, HasSubstr("--known x1=1,x3=0"));
}

TEST_F(InstanceCommands, AdviseWorksOnThousandsOfVariables) {
  std::string ones;
  std::string zeros;
  for (int answer = 0; answer < 5000; ++answer) {
    ones += "1\n";
    zeros += "0\n";
  }
  write("one.csv", "class,k,p,count\na,2500,0.4,2500\na,2500,0.6,2500\n");
  write("costs.csv", "class,k,p,count,cost\na,2500,0.4,2500,1\na,2500,0.6,2500,2\n");
  for (const auto& [instance, strategy] : {std::pair{"examples/data-centre.json", "near-optimal"},
                                           {"one.csv", "k-of-n"},
                                           {"costs.csv", "k-of-n"}}) {
    const JsonInput session = json(std::string("advise ") + instance, ones);
    EXPECT_EQ(session.at("strategy").as_text(), strategy);
    EXPECT_EQ(session.at("value").as_text(), "1");
    EXPECT_EQ(json(std::string("advise ") + instance, zeros).at("value").as_text(), "0");
  }
}

TEST_F(InstanceCommands, WhatEnumeratePrintsCanBeReadBack) {
  EXPECT_EQ(mbt("enumerate matroids --n 5 --count").output, "38\n");
  EXPECT_EQ(json("enumerate matroids --n 4 --labelled --count").at("count").as_text(), "68");
  const std::vector<JsonInput> matroids = json("enumerate matroids --n 2").at("matroids").items();
  std::multiset<std::string> chances;
  for (const JsonInput& matroid : matroids) {
    const Json instance =
        Json::object({{"matroid", matroid.value()}, {"p", Json::array({"1/2", "1/2"})}});
    chances.insert(json("solve -", instance.dump()).at("probability_true").as_text());
  }
  EXPECT_THAT(chances, testing::ElementsAre("1", "1/2", "1/4", "3/4"));

  const JsonInput listed = json("enumerate strategies examples/and-or.json");
  std::set<Rational> costs;
  for (const JsonInput& strategy : listed.at("strategies").items()) {
    costs.insert(json("evaluate examples/and-or.json --strategy -", strategy.value().dump())
                     .at("expected_cost")
                     .as_rational());
  }
  EXPECT_EQ(listed.at("strategies").items().size(), listed.at("count").as_uint64());
  EXPECT_EQ(*costs.begin(), fraction(51, 25));
}

TEST_F(InstanceCommands, ExportPrintsTheModel) {
  EXPECT_THAT(mbt("export examples/and-or.json --to prism").output, HasSubstr("\nmdp\n"));
  EXPECT_EQ(json("export examples/and-or.json --to lp --budget 2").at("model").as_text(),
            mbt("export examples/and-or.json --to lp --budget 2").output);
}

TEST_F(InstanceCommands, RefuseWhatMakesNoSense) {
  write("mine.json", R"({"classes": []})");
  expect_refusal("solve missing.json", "cannot read missing.json: No such file");
  expect_refusal("solve mine.json --strategy-out ./mine.json", "would overwrite");
  expect_refusal("solve mine.json --strategy-out s.txt", "ends in .json or .dot");
  expect_refusal("frontier mine.json --compare", "add --strategy or --order");
  expect_refusal("frontier mine.json --strategy-out s.json", "add --budget");
  expect_refusal("frontier mine.json --strategy increasing --certificate c.json", "add --compare");
  expect_refusal("frontier mine.json --budget=-1", "--budget: the budget is -1");
  expect_refusal("frontier mine.json --strategy alg", "has no graph");
  expect_refusal("evaluate mine.json", "needs --strategy or --order");
  expect_refusal("evaluate mine.json --strategy insideout", "Did you mean 'inside-out'?");
  expect_refusal("evaluate mine.json --strategy alg --seed 1", "--simulate");
  expect_refusal("evaluate mine.json --strategy steepest-ascent", "--budget");
  expect_refusal("evaluate mine.json --strategy opt1 --budget 1.5", "whole number");
  expect_refusal("evaluate examples/cooling.csv --strategy alg", "alg needs unit costs");
  expect_refusal("evaluate examples/cooling.csv --strategy alg-eager", "alg-eager needs");
  expect_refusal("evaluate examples/and-or.json --strategy inside-out", "needs a single class");
  expect_refusal("evaluate examples/and-or.json --order x1,x1", "--order: 'x1' is there twice");
  expect_refusal("advise examples/cooling.csv --known gird=1", "Did you mean 'grid'?");
  expect_refusal("advise examples/cooling.csv --known grid=2", "expected NAME=0 or NAME=1");
  expect_refusal("advise -", "files by name");
  expect_refusal("enumerate matroids", "--n N");
  expect_refusal("enumerate strategies", "FILE");
}

TEST_F(InstanceCommands, WorkThatCannotFitGetsNoVerdictAndNoFile) {
  std::string wide = "class,k,p\n";
  for (int percent = 1; percent < 100; ++percent) wide += "a,50," + std::to_string(percent) + "%\n";
  write("wide.csv", wide);
  expect_refusal("frontier wide.csv --budget 9 --strategy-out s.json", "would fit", 3);
  EXPECT_THROW(file("s.json"), InputError);
  expect_refusal("enumerate matroids --n 9", "8", 3);
}

TEST_F(InstanceCommands, LeastPriceStatesItsGuarantee) {
  const std::string command = "evaluate examples/depth-first-gap.json --strategy least-price";
  for (const auto& [attempts, ratio] :
       {std::pair{"all", 5}, {"lists", 9}, {"blocks", 17}, {"merged", 17}}) {
    const JsonInput figures = json(command + " --compare --attempts " + attempts);
    EXPECT_EQ(figures.at("attempts").as_string(), attempts);
    EXPECT_EQ(figures.at("guarantee").as_rational(), ratio);
    EXPECT_LE(figures.at("ratio").as_rational(), ratio);
  }
  EXPECT_THAT(mbt(command + " --simulate 10").output, HasSubstr("at most 9 times the optimal"));
  EXPECT_FALSE(json(command + " --budget 1").find("guarantee"));
  expect_refusal("evaluate examples/bridge.json --strategy least-price", "needs a partition");
  expect_refusal("evaluate examples/bridge.json --strategy opt1 --attempts all", "is for --strat");
  const std::string advise = "advise examples/bridge.json --strategy least-price --attempts all";
  EXPECT_EQ(json(advise, "0\n0\n0\n0\n0\n").at("value").as_text(), "0");
}

TEST_F(InstanceCommands, SolveIsExactOnOneLargeClass) {
  write("one.csv", sheet_of(1, 60));
  const JsonInput solved = json("solve one.csv --strategy-out s.json");
  EXPECT_EQ(solved.at("exact").value(), Json(true));
  for (const std::string key : {"lower_bound", "upper_bound"}) {
    EXPECT_EQ(solved.at(key).value(), solved.at("optimal_cost").value());
  }
  for (const std::string strategy :
       {"s.json", "k-of-n", "depth-first", "near-optimal", "optimal"}) {
    const JsonInput figures = json("evaluate one.csv --strategy " + strategy);
    EXPECT_EQ(figures.at("expected_cost").value(), solved.at("optimal_cost").value()) << strategy;
    EXPECT_EQ(figures.at("probability_zero_certificate").value(),
              solved.at("probability_false").value());
  }
}

TEST_F(InstanceCommands, ClassicalAnswersHaveCertificatesThatCanFail) {
  std::string series = "class,k,p,cost\n";
  for (int i = 0; i < 60; ++i) {
    series += fmt::format("c{},{},{}%,{}\n", i / 3, i / 3 % 2 == 0 ? 1 : 3, 40 + i, 1 + i * 7 % 20);
  }
  const auto check = [&](std::string text, const std::string& from, const std::string& to) {
    write("changed.json", text.replace(text.find(from), from.size(), to));
    return shell("\"$MBT_BIN/mbt-certcheck\" changed.json");
  };
  for (const std::string& sheet : {sheet_of(1, 60), series}) {
    const std::string value =
        json("solve - --certificate c.json", sheet).at("optimal_cost").as_string();
    const test::ShellResult untouched = check(file("c.json"), value, value);
    EXPECT_EQ(untouched.exit_code, 0);
    EXPECT_THAT(untouched.output, HasSubstr("a classical theorem, which was not checked"));
    EXPECT_EQ(check(file("c.json"), value, "1" + value).exit_code, 1);
  }
  EXPECT_THAT(check(file("c.json"), "\"k\": 3", "\"k\": 2").output, HasSubstr("neither 1 nor all"));
}

TEST_F(InstanceCommands, SolveGivesBoundsThatNearOptimalKeepsTo) {
  write("many.csv", sheet_of(40, 5));
  const test::ShellResult usual = mbt("solve many.csv --json 2>stderr");
  EXPECT_EQ(usual.exit_code, 3);
  EXPECT_THAT(file("stderr"), HasSubstr("--gap G accepts bounds"));
  const JsonInput narrow = parse_json(usual.output, "output");
  EXPECT_EQ(narrow.at("exact").value(), Json(false));
  EXPECT_FALSE(narrow.find("optimal_cost"));

  const JsonInput wide = json("solve many.csv --gap 1%");
  const Rational cost =
      json("evaluate many.csv --strategy near-optimal --gap 1%").at("expected_cost").as_rational();
  const Rational upper = wide.at("upper_bound").as_rational();
  EXPECT_LE(upper, wide.at("lower_bound").as_rational() * fraction(101, 100));
  EXPECT_LE(cost, upper);
  EXPECT_GT(cost, upper * fraction(999'999, 1'000'000));
  EXPECT_LT(narrow.at("upper_bound").as_rational(), upper);
  EXPECT_GT(narrow.at("lower_bound").as_rational(), wide.at("lower_bound").as_rational());

  EXPECT_THAT(mbt("advise many.csv --strategy near-optimal --gap 1%").output,
              HasSubstr("% above the least).\nTest " + wide.at("first_test").as_string() + ":"));
  expect_refusal("solve many.csv --gap 1% --certificate c.json", "there is no certificate", 3);
  expect_refusal("solve many.csv --gap=-1%", "--gap: the gap is");
  expect_refusal("evaluate many.csv --strategy optimal --gap 1%", "is for --strategy near-optimal");
}

TEST_F(InstanceCommands, SolvePrintsItsBestAtALimitOrAnInterruption) {
  write("many.csv", sheet_of(40, 5));
  for (const auto& [command, cause] :
       {std::pair{"\"$MBT_BIN/mbt\" solve many.csv --gap 1e-6 --time-limit 0.5", "time limit"},
        {"timeout --preserve-status -s INT 1 \"$MBT_BIN/mbt\" solve many.csv --gap 1e-6",
         "interrupted"}}) {
    const test::ShellResult result = shell(command);
    EXPECT_EQ(result.exit_code, 3);
    EXPECT_THAT(result.output, HasSubstr("(proved: no strategy costs less)"));
    EXPECT_THAT(result.output, HasSubstr(cause));
  }
}

TEST_F(InstanceCommands, SolvePrintsItsBestUnderAMemoryCap) {
  write("many.csv", sheet_of(40, 5));
  const test::ShellResult result = mbt("solve many.csv --gap 1e-6 --memory-limit 40");
  EXPECT_EQ(result.exit_code, 3);
  EXPECT_THAT(result.output, HasSubstr("(proved: no strategy costs less)"));
  EXPECT_THAT(result.output, HasSubstr("memory"));
}

TEST_F(InstanceCommands, ASimulationCutShortKeepsItsFinishedRuns) {
  const std::string command = "evaluate examples/and-or.json --strategy increasing --simulate ";
  const test::ShellResult cut = mbt(command + "1e12 --time-limit 1 --json 2>stderr");
  ASSERT_EQ(cut.exit_code, 3);
  const JsonInput estimate = parse_json(cut.output, "output").at("estimate");
  EXPECT_EQ(json(command + estimate.at("runs").as_text()).at("estimate").value(), estimate.value());
}

TEST_F(InstanceCommands, KnownOutcomesAreWrittenLikeAnswers) {
  EXPECT_EQ(json("advise examples/and-or.json --known x1=yes,x3=Active").at("value").as_text(),
            "1");
}

TEST_F(InstanceCommands, ACertificateStandsForItsInstance) {
  const JsonInput solved = json("solve examples/cooling.csv --certificate proof.json");
  EXPECT_EQ(json("solve proof.json").at("optimal_cost").value(), solved.at("optimal_cost").value());
}

TEST_F(InstanceCommands, HostileSizesAreRefusedUnderAMemoryCap) {
  std::string zeros = "[0";
  for (int value = 0; value < 5'000'000; ++value) zeros += ",0";
  write("zeros.json", zeros);
  write("brackets.json", std::string(1'000'000, '['));
  write("count.csv", "class,k,p,count\na,1,0.5,1e12\n");
  write("exponent.csv", "class,k,p\na,1,1e-999999999\n");
  for (const std::string name :
       {"zeros.json", "brackets.json", "count.csv", "exponent.csv", "/dev/zero"}) {
    const test::ShellResult result = shell("ulimit -v 1048576 && \"$MBT_BIN/mbt\" solve " + name);
    EXPECT_EQ(result.exit_code, 2) << result.output;
    EXPECT_THAT(result.output, HasSubstr(name + ":"));
  }
}

}  // namespace
}  // namespace mbt
