// The lock-free search on several threads at once. .ci/run also runs this under ThreadSanitizer.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>
#include <tbb/task_arena.h>

#include <mbt/limits.hpp>
#include <mbt/optimum.hpp>

#include "enumerators/matroid/bounds.hpp"
#include "tests/enumerators/matroid/generators.hpp"
#include "tests/support/networks.hpp"

namespace mbt {
namespace {

constexpr int kStressThreads = 4;

/// The threads start on a fresh diagram, so they race for every node and through every growth.
Optimum optimum_by_threads(const Instance& instance) {
  const general::System system(instance);
  general::MinorDiagram diagram(system, general::layers_for_diagram(system),
                                TieOrder::EarlierFirst);
  general::MinorSearch search(diagram);
  tbb::task_arena(kStressThreads).execute([&] { search.close_together(diagram.root()); });
  general::ExactSolver solver(search);
  return {solver.optimal_cost(), solver.first_test()};
}

RC_GTEST_PROP(Stress, ThreadsFindThePlainOptimum, ()) {
  const Instance instance = matroid_test::any_general(8);
  RC_ASSERT(optimum_by_threads(instance) == optimal_cost(instance, Solver::Plain));
}

TEST(Stress, ThreadsFindThePlainOptimumOfElevenEdgesEveryTime) {
  const Matroid network = Matroid::graphic(
      {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 0}, {0, 3}, {1, 5}, {2, 6}, {4, 7}});
  const Instance instance = test::reliable(network, 1);
  const Optimum plain = optimal_cost(instance, Solver::Plain);
  for (int run = 0; run < 100; ++run) ASSERT_EQ(optimum_by_threads(instance), plain);
}

/// Past the reach of the plain table, where the threads are at work together for long.
TEST(Stress, ThreadsFindWhatOneThreadFinds) {
  for (int seed = 1; seed <= 4; ++seed) {
    const Instance instance =
        test::reliable(seed % 2 == 0 ? test::grid(2, 7) : test::grid(3, 4), seed);
    const Optimum alone =
        tbb::task_arena(1).execute([&] { return general::optimal_cost(instance); });
    EXPECT_EQ(optimum_by_threads(instance), alone);
  }
}

TEST(Stress, ThreadsThatAreStoppedReportTrueBounds) {
  const Instance instance = test::reliable(test::grid(4, 4), 1);
  const CostBounds swept = matroid_test::best_of_round(instance, 0);
  std::optional<CostBounds> reported;
  const auto solve_briefly = [&] {
    general::solve(instance, [&](general::Result result) {
      reported = std::move(result.bounds);
      if (!reported->policy) throw LimitError("stopped by the test");
    });
  };
  EXPECT_THROW(tbb::task_arena(kStressThreads).execute(solve_briefly), LimitError);
  ASSERT_TRUE(reported && reported->policy);
  EXPECT_LE(reported->lower, swept.upper);
  EXPECT_GE(reported->upper, swept.lower);
  EXPECT_GT(reported->lower, swept.lower / 2);
}

}  // namespace
}  // namespace mbt
