// The sample of passing cases whose tuned answers the plain solvers give again.
#include "src/core/recheck.hpp"

#include <gmock/gmock.h>

#include <mbt/algorithms.hpp>
#include <mbt/bounds.hpp>
#include <mbt/optimum.hpp>

#include "tests/support/instances.hpp"
#include "tests/verify/runner/toy_claims.hpp"
#include "verify/generate/generate.hpp"
#include "verify/runner/hunt/search.hpp"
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
  const Instance triangle = Instance::general(Matroid::graphic({{0, 1}, {1, 2}, {2, 0}}),
                                              std::vector<Variable>(3, {fraction(2, 3)}));
  for (const auto& solve : std::vector<std::function<void()>>{
           [&] { optimal_cost(two); }, [&] { optimal_cost(one); }, [&] { optimal_strategy(two); },
           [&] { frontier(two); }, [&] { frontier_strategy(two, 1); },
           [&] { pruning_function(one, inside_out(one)); },
           [&] { pruned_strategy(one, inside_out(one), 1); }, [&] { best_fixed_order(two); },
           [&] { frontier_strategy(triangle, 1); },
           [&] { best_probability_within(two, Certificate::One, 3); },
           [&] { best_probability_within(triangle, Certificate::Zero, 2, Solver::Plain); },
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

/// What is left unconfirmed of a violation on `size` fair variables whose check calls `solve`.
std::vector<std::string> unconfirmed_after(int size,
                                           const std::function<void(const Instance&)>& solve) {
  Claim claim = asking({size}, solve);
  claim.domain.reset();
  return check_suite(claim, kQuick, {.constant = 1}).counterexample.value().unconfirmed;
}

TEST(Confirmation, NamesEachQuantityThatOnlyOneImplementationComputed) {
  using testing::ElementsAre;
  EXPECT_THAT(unconfirmed_after(4, [](const Instance& given) { analyse_alg(given); }),
              ElementsAre("the analysis of ALG"));
  EXPECT_THAT(unconfirmed_after(4, [](const Instance& given) { best_depth_first(given); }),
              ElementsAre("the best depth-first strategy"));
  EXPECT_THAT(unconfirmed_after(4, [](const Instance& given) { bound_optimal_cost(given); }),
              ElementsAre("the bounds on the optimal cost"));
  EXPECT_THAT(unconfirmed_after(4, [](const Instance&) { optimal_cost(test::ladder(21)); }),
              ElementsAre("the optimal cost"));
  const auto evaluate_majority = [](const Instance& given) {
    const Instance majority =
        Instance::k_of_n(given.size() / 2, std::vector(given.size(), fraction(1, 2)));
    evaluate(majority, optimal_k_of_n(majority));
  };
  EXPECT_THAT(unconfirmed_after(40, evaluate_majority),
              ElementsAre("the evaluation of a strategy"));
  EXPECT_THAT(unconfirmed_after(8, evaluate_majority), ElementsAre());
  EXPECT_THAT(unconfirmed_after(4, ask_for_frontier), ElementsAre());
}

TEST(Confirmation, ComparesATunedSolverEvenIfTheCheckIgnoresItsSettings) {
  const Claim claim = asking({}, ask_faulty_solver);
  const ClaimResult result = check_case(claim, {Instance::k_of_n(1, std::vector<Rational>(7, 1))});
  EXPECT_EQ(result.verdict, Verdict::Incomplete);
  EXPECT_THAT(result.reason, testing::StartsWith("THE SOLVERS DISAGREE"));
}

TEST(Confirmation, OfASearchsWorstFigureSaysWhatItLeftOut) {
  const Claim claim = asking({}, [](const Instance& given) { best_depth_first(given); });
  EXPECT_THAT(search(claim, {.climbs = 1, .max_variables = 3}).scope,
              testing::EndsWith(
                  "not confirmed by a second implementation of the best depth-first strategy"));
}

TEST(Confirmation, FindsTheEvaluatorAndTheHardBudgetEqualToTheirTwins) {
  const Domain domain{.shape = Domain::Shape::AnyMatroid, .max_variables = 6, .test_costs = true};
  for (std::uint64_t index = 0; index < 200; ++index) {
    const Instance instance = draw_instance(domain, 1, index);
    const Mixture mixture = frontier_strategy(instance, fraction(5, 2));
    const Strategy optimal = optimal_strategy(instance);
    const Recheck recheck(1e6, Recheck::Purpose::Confirmation);
    evaluate(instance, mixture);
    evaluate(instance, optimal);
    best_probability_within(instance, index % 2 == 0 ? Certificate::Zero : Certificate::One, 7);
    ASSERT_TRUE(recheck.confirmed_all()) << index << ": " << recheck.disputed().value_or("");
  }
}

}  // namespace
}  // namespace mbt
