// The sample of passing cases whose tuned answers the plain solvers give again.
#include "src/core/recheck.hpp"

#include <gmock/gmock.h>

#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "tests/support/instances.hpp"
#include "tests/verify/runner/toy_claims.hpp"
#include "verify/runner/sweep/run_claim.hpp"

namespace mbt {
namespace {

constexpr SuiteOptions kQuick{.effort = Effort::Quick};

/// True up to 8 variables. Each check first calls `solve`, and ignores what it returns.
Claim asking(const std::vector<int>& sizes, const std::function<void(const Instance&)>& solve) {
  Claim claim = test::expected_ones_at_most("toy", 4);
  claim.suite = test::suite_of_halves(sizes);
  claim.check = [check = claim.check, solve](const Case& given, const CheckSettings& settings) {
    solve(given.instance);
    return check(given, settings);
  };
  return claim;
}

void ask_for_frontier(const Instance& instance) { frontier(instance); }

/// A tuned solver that is wrong on 7 variables.
void ask_faulty_solver(const Instance& instance) {
  rechecked(
      "the size", instance.size() == 7 ? 0 : instance.size(), [] { return 1.0; },
      [&] { return instance.size(); });
}

TEST(Recheck, EveryTunedSolverHasItsAnswerCompared) {
  const Instance two = test::ladder(6);
  const Instance one = test::single(4);
  for (const auto& solve : std::vector<std::function<void()>>{
           [&] { optimal_cost(two); }, [&] { optimal_cost(one); }, [&] { optimal_strategy(two); },
           [&] { frontier(two); }, [&] { frontier_strategy(two, 1); },
           [&] { pruning_function(one, inside_out(one)); },
           [&] { pruned_strategy(one, inside_out(one), 1); },
           [&] { steepest_ascent_budgets(two, 1); }}) {
    const Recheck recheck(1e6);
    solve();
    EXPECT_TRUE(recheck.confirmed_all());
  }
  EXPECT_EQ(Recheck::current(), nullptr);
}

TEST(Recheck, CountsOnlyPassingCasesWhoseTunedAnswersWereAllCompared) {
  EXPECT_EQ(check_suite(asking({5, 6, 7}, ask_for_frontier), kQuick).rechecked_cases, 3);
  EXPECT_EQ(check_suite(asking({5, 6, 9}, ask_for_frontier), kQuick).rechecked_cases, 2);
  const auto plain = [](const Instance& instance) { frontier(instance, Solver::Plain); };
  EXPECT_EQ(check_suite(asking({5, 6}, plain), kQuick).rechecked_cases, 0);
  const auto one_too_large = [](const Instance& instance) {
    frontier(instance);
    if (instance.size() == 5) optimal_cost(test::ladder(21));
  };
  EXPECT_EQ(check_suite(asking({5, 6}, one_too_large), kQuick).rechecked_cases, 1);
}

TEST(Recheck, TheSeedChoosesTheSample) {
  std::vector<int> sizes(24, 5);
  sizes[3] = 7;
  int noticed = 0;
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    const SuiteOptions options{Effort::Quick, seed};
    const Verdict verdict = check_suite(asking(sizes, ask_faulty_solver), options).verdict;
    EXPECT_EQ(check_suite(asking(sizes, ask_faulty_solver), options).verdict, verdict);
    noticed += verdict == Verdict::Incomplete ? 1 : 0;
  }
  EXPECT_GT(noticed, 0);
  EXPECT_LT(noticed, 20);
}

TEST(Recheck, ADisagreementOutranksAPassAndARefutation) {
  for (const int last : {8, 12}) {
    const ClaimResult result = check_suite(asking({5, 7, last}, ask_faulty_solver), kQuick);
    EXPECT_EQ(result.verdict, Verdict::Incomplete);
    EXPECT_THAT(result.reason, testing::StartsWith("THE SOLVERS DISAGREE"));
    EXPECT_THAT(result.reason,
                testing::EndsWith("instance 2 the tuned and the plain ones differ on the size"));
    EXPECT_FALSE(result.counterexample);
  }
}

}  // namespace
}  // namespace mbt
