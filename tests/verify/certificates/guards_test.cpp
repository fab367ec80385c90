// Each of the checker's guards, tripped alone. A rejection must name the rule that caused it, since
// a guard that some other rule happens to cover could be removed unnoticed.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "src/io/files.hpp"
#include "tests/support/shell.hpp"
#include "verify/certificates/checker/check.hpp"

namespace mbt {
namespace {

using certcheck::Ruling;
using Document = nlohmann::json;
using testing::HasSubstr;

std::string stored(const std::string& kind) {
  return read_file("tests/verify/certificates/format-1/" + kind + ".json");
}

void expect_rejection(const std::string& text, const std::string& cause) {
  const Ruling ruling = certcheck::check(text);
  EXPECT_EQ(ruling.kind, Ruling::Kind::Invalid) << cause;
  EXPECT_THAT(ruling.text, HasSubstr(cause));
}

struct Defect {
  const char* kind;
  /// A JSON pointer, and the JSON that is put there.
  const char* where;
  const char* what;
  const char* cause;
};

TEST(CheckerGuards, NameTheRuleThatADefectBreaks) {
  const std::vector<Defect> defects = {
      {"frontier", "/kind", R"("curve")", "is not a kind of certificate"},
      {"frontier", "/kind", "7", "kind: expected a string"},
      {"frontier", "/format", "1.0", "format: expected a count"},
      {"frontier", "/format", "-1", "format: expected a count"},
      {"frontier", "/instance", "[]", "instance: expected an object"},
      {"frontier", "/instance/classes", "null", "classes: expected a list"},
      {"frontier", "/instance/classes/0/k", "6", "k: expected a count from 0 to 5"},
      {"frontier", "/instance/classes/0/copies", "0", "copies: expected a count from 1"},
      {"frontier", "/instance/classes/0/copies", "200001", "at most a million variables"},
      {"frontier", "/instance/classes/0/copies", "200000", "fewer numerators than there are open"},
      {"frontier", "/instance/classes/0/p/0/count", "0", "count: expected a count from 1"},
      {"frontier", "/instance/classes/0/p/0/count", "1000001", "count: expected a count from 1"},
      {"frontier", "/instance/classes/0/p/0/p", R"("11/10")", "a probability, at most 1"},
      {"frontier", "/instance/classes/0/p/0/cost", R"("-1")", "cost"},
      {"frontier", "/value", "[]", "at least one point"},
      {"frontier", "/value/0", R"(["0"])", "a budget and a probability"},
      {"frontier", "/value/0/0", R"("1/9")", "start at 0 and increase"},
      {"frontier", "/value/2/0", R"("899/500")", "start at 0 and increase"},
      {"frontier", "/value/-", R"(["9", "1"])", "as many lines as points"},
      {"frontier", "/value/1/1", R"("1/10")", "the height of lines[0] <= value[1]"},
      {"frontier", "/strategies/-", "[]", "as many strategies as points"},
      {"frontier", "/strategies/1", "[]", "0-certificate under strategies[1]"},
      {"frontier", "/strategies/0", R"([{"test": 1, "zero": 0, "one": 0}])",
       "the cost of strategies[0]"},
      {"frontier", "/lines/0/table/numerators/0", R"("0")", "T(s) >= -t c + p T(s_1)"},
      {"optimal_cost", "/table/numerators/0", R"("99999999999")", "T(s) <= c + p T(s_1)"},
      {"optimal_cost", "/strategy", "[]", "that the strategy finds a certificate"},
      {"optimal_cost", "/value", R"("0")", "the cost of the strategy <= value"},
      {"optimal_cost", "/value", R"("99")", "value <= T(root)"},
      {"best_probability", "/value", R"("0")", "the height of the line at the budget"},
      {"budget_factor", "/pruning_prices/1", R"("1/16")", "a costlier pruning than the last"},
      {"budget_factor", "/value", R"("1")", "<= the floor at value times its budget"},
      {"budget_factor", "/value", R"("2")", "the bound on prunings"},
      {"budget_factor", "/rival_price", R"("0")", "the rival's price or cost is 0"},
      {"budget_factor", "/rival", "[]", "the rival's price or cost is 0"}};
  for (const auto& [kind, where, what, cause] : defects) {
    SCOPED_TRACE(std::string(where) + " = " + what);
    Document certificate = Document::parse(stored(kind));
    certificate[Document::json_pointer(where)] = Document::parse(what);
    expect_rejection(certificate.dump(), cause);
  }
}

TEST(CheckerGuards, RequirePricesThatFallToZero) {
  Document cut = Document::parse(stored("frontier"));
  for (const char* key : {"value", "lines", "strategies"}) cut[key].erase(cut[key].size() - 1);
  expect_rejection(cut.dump(), "the last price to be 0");

  Document doubled = Document::parse(stored("frontier"));
  doubled["lines"][1] = Document(doubled["lines"][0]);
  expect_rejection(doubled.dump(), "a lower price than the one before");
}

TEST(CheckerGuards, RefuseTextThatALenientParserWouldTake) {
  const std::string valid = stored("optimal_cost");
  expect_rejection(valid + '\0' + "more", "a zero byte");
  expect_rejection(valid + "{}", "not JSON");
  expect_rejection(std::string(100'000, '['), "nested deeper");
  expect_rejection(R"({"table": {"a": 1, "a": 1}})", R"(the key "a" is repeated)");
}

TEST(CheckerGuards, AStrategyBeyondTheMemoryAllowedIsTooLargeAndNotInvalid) {
  EXPECT_EQ(certcheck::check(stored("optimal_cost"), 100'000).kind, Ruling::Kind::Valid);
  EXPECT_EQ(certcheck::check(stored("optimal_cost"), 500).kind, Ruling::Kind::TooLarge);
}

TEST(CheckerGuards, RunningOutOfMemoryEndsOnlyThatFile) {
  const std::string checker = "\"${MBT_BIN:-build/bin}\"/mbt-certcheck ";
  if (test::run_shell("ulimit -v 50000 && " + checker + "--help").exit_code != 0) {
    GTEST_SKIP() << "this build cannot start in so little address space";
  }
  const test::ScratchFolder folder;
  std::string text = R"({"format": 1, "table": {"numerators": ["0")";
  while (text.size() < 8'000'000) text += R"(,"12345678901234567890")";
  const std::string files = test::shell_word(folder.write("large.json", text + "]}}")) +
                            " tests/verify/certificates/format-1/frontier.json";
  // Each limit makes a different allocation fail.
  for (const char* kibibytes : {"20000", "30000", "40000", "50000"}) {
    const test::ShellResult result =
        test::run_shell(fmt::format("ulimit -v {} && {}{}", kibibytes, checker, files));
    EXPECT_EQ(result.exit_code, 3) << kibibytes;
    EXPECT_THAT(result.output, HasSubstr("large.json: NOT CHECKED: out of memory"));
    EXPECT_THAT(result.output, HasSubstr("frontier.json: valid"));
  }
}

}  // namespace
}  // namespace mbt
