// The LP is solved by QSopt_ex. PRISM is not packaged for Debian, so its models are held to copies
// that it has solved: see docs/exports.md.
#include "enumerators/export/export.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cmath>
#include <mbt/io.hpp>
#include <mbt/optimum.hpp>

#include "src/io/files.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/shell.hpp"

namespace mbt {
namespace {

using testing::HasSubstr;
using testing::Not;

Rational solve_with_qsopt(const std::string& program) {
  const test::ScratchFolder folder;
  const test::ShellResult result =
      test::run_shell("esolver -L -O " + test::shell_word(folder.path("solution")) + " " +
                      test::shell_word(folder.write("model.lp", program)));
  if (result.exit_code != 0) throw std::runtime_error(result.output);
  const std::string solution = read_file(folder.path("solution"));
  const std::string label = "Value = ";
  if (!solution.starts_with("status = OPTIMAL")) throw std::runtime_error(solution);
  const std::size_t start = solution.find(label) + label.size();
  return Rational(solution.substr(start, solution.find('\n', start) - start));
}

double solve_with_cbc(const std::string& program) {
  const test::ScratchFolder folder;
  test::run_shell("cbc " + test::shell_word(folder.write("model.lp", program)) +
                  " solve solution " + test::shell_word(folder.path("solution")));
  const std::string solution = read_file(folder.path("solution"));
  const std::string label = "Optimal - objective value ";
  if (!solution.starts_with(label)) throw std::runtime_error(solution);
  return std::stod(solution.substr(label.size()));
}

class LpExport : public testing::Test {
 protected:
  void SetUp() override { MBT_SKIP_WITHOUT("esolver"); }
};

Instance stored(const std::string& name) {
  return read_instance("tests/enumerators/export/models/" + name + ".json");
}

RC_GTEST_FIXTURE_PROP(LpExport, HasOurOptimumUnscaled, ()) {
  const Instance instance = test::any_partition(2, 3, test::Costs::Any);
  if (*rc::gen::arbitrary<bool>()) {
    RC_ASSERT(solve_with_qsopt(lp_text(instance, {})) == optimal_cost(instance).cost);
  } else {
    const Rational budget = 4 * test::any_probability();
    RC_ASSERT(solve_with_qsopt(lp_text(instance, budget)) == frontier(instance).at(budget));
  }
}

TEST_F(LpExport, GivesTheReferenceValues) {
  EXPECT_EQ(solve_with_qsopt(lp_text(test::ladder(9), {})),
            Rational("40797132933497/15625000000000"));
  EXPECT_EQ(solve_with_qsopt(lp_text(test::single(8), 2)),
            Rational("9474912023598/46497766677475"));
}

TEST_F(LpExport, CoversGeneralMatroidsLongFractionsAndConstantFunctions) {
  for (const Instance& instance : {stored("bridge"), stored("mixed"), Instance()}) {
    EXPECT_EQ(solve_with_qsopt(lp_text(instance, {})), optimal_cost(instance).cost);
    EXPECT_EQ(solve_with_qsopt(lp_text(instance, fraction(3, 2))),
              frontier(instance).at(fraction(3, 2)));
  }
}

TEST(FloatLpExport, IsSolvedByCbcWhateverTheDenominators) {
  MBT_SKIP_WITHOUT("cbc");
  const Instance long_digits = parse_instance(R"({"classes": [
      {"k": 2, "p": [0.123456789012, 0.567890123457, 0.901234567891]},
      {"k": 1, "p": [0.345678901233, {"p": 0.789012345679, "cost": "7/3"}]}]})");
  for (const Instance& instance : {long_digits, stored("bridge"), test::ladder(9)}) {
    EXPECT_NEAR(solve_with_cbc(lp_text(instance, {}, LpNumbers::Decimals)),
                optimal_cost(instance).cost.get_d(), 1e-6);
    // CBC may report a maximum with its sign changed.
    EXPECT_NEAR(std::abs(solve_with_cbc(lp_text(instance, fraction(4, 3), LpNumbers::Decimals))),
                frontier(instance).at(fraction(4, 3)).get_d(), 1e-6);
  }
}

TEST(ExactLpExport, HasOnlyIntegers) {
  const std::string text = lp_text(stored("mixed"), fraction(7, 3));
  EXPECT_EQ(text.find_first_of("./", text.find("Maximize")), std::string::npos);
}

TEST(PrismExport, IsWhatPrismHasSolved) {
  const std::string folder = "tests/enumerators/export/models/";
  EXPECT_EQ(prism_text(stored("mixed"), {}), read_file(folder + "mixed.prism"));
  EXPECT_EQ(prism_text(stored("bridge"), {}), read_file(folder + "bridge.prism"));
}

TEST(PrismExport, MayStopOnlyUnderABudget) {
  EXPECT_THAT(prism_text(test::ladder(6), {}), Not(HasSubstr("[stop]")));
  EXPECT_THAT(prism_text(test::ladder(6), fraction(3, 2)),
              AllOf(HasSubstr("[stop]"), HasSubstr(R"(R{"cost"}<=3/2 [ C ])")));
}

TEST(Exports, KeepNamesInsideComments) {
  const std::string name = "a\nEnd\rendmodule";
  const Instance instance = Instance::partition({{1, {{fraction(1, 3), 2, name}}, name}});
  EXPECT_THAT(prism_text(instance, {}),
              AllOf(HasSubstr(R"(a\x0aEnd\x0dendmodule)"), Not(HasSubstr("\nEnd"))));
  MBT_SKIP_WITHOUT("esolver");
  EXPECT_EQ(solve_with_qsopt(lp_text(instance, {})), 2);
}

TEST(Exports, RefuseNegativeBudgetsAndHugePrograms) {
  EXPECT_THROW(lp_text(test::ladder(6), -1), InputError);
  EXPECT_THROW(prism_text(test::ladder(6), -1), InputError);
  EXPECT_THROW(lp_text(test::ladder(60), {}), LimitError);
  EXPECT_THAT(prism_text(test::ladder(60), {}), HasSubstr("[test60]"));
}

}  // namespace
}  // namespace mbt
