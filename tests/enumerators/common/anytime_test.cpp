// Whenever and wherever the work ends, what was proved so far is the answer.
#include <gmock/gmock.h>
#include <sys/wait.h>
#include <tbb/task_arena.h>
#include <unistd.h>

#include <atomic>
#include <cfenv>
#include <limits>
#include <thread>

#include "enumerators/common/best_so_far.hpp"
#include "enumerators/common/parallel.hpp"
#include "enumerators/matroid/solvers.hpp"
#include "src/core/host.hpp"
#include "src/core/limits.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/networks.hpp"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

namespace mbt::bounds {
namespace {

using namespace std::chrono_literals;
using ::testing::ElementsAre;

Answer made_up(const Rational& lower, const Rational& upper, int first_test) {
  return {{lower, upper, {}}, first_test};
}

TEST(BestSoFar, KeepsTheBetterOfEachSideAndThePolicyOfTheUpperOne) {
  BestSoFar best(std::make_shared<const Instance>(test::single(9)), {.gap = fraction(1, 4)});
  best.offer(made_up(3, 7, 1));
  best.offer(made_up(4, 8, 2));
  best.offer(made_up(2, 6, 3));
  best.offer(made_up(1, 8, 4));
  EXPECT_FALSE(best.is_close_enough());
  best.set_confident({5, 7, kFailureProbability, 10, 1});
  const Answer answer = std::move(best).answer();
  EXPECT_EQ(std::pair(answer.bounds.lower, answer.bounds.upper),
            (std::pair<Rational, Rational>(4, 6)));
  EXPECT_EQ(answer.first_test, 3);
  EXPECT_EQ(answer.bounds.confident, (ConfidentBounds{5, 6, 1e-9, 10, 1}));
}

TEST(BestSoFar, ShowsTheGapClosingAndThenClearsIt) {
  std::vector<std::string> shown;
  set_progress_listener([&](const ProgressReport& report) { shown.push_back(report.status); });
  {
    BestSoFar best(std::make_shared<const Instance>(test::single(9)), {});
    best.offer(made_up(4, 8, 0));
    best.offer_lower(3);
    best.offer_lower(5);
  }
  set_progress_listener({});
  EXPECT_THAT(shown, ElementsAre("Proved so far: 4 to 8, a gap of 100%",
                                 "Proved so far: 5 to 8, a gap of 60%", ""));
}

TEST(AnInterruption, LeavesTheBoundsSoFarWithSamplesAndEstimates) {
  const Instance instance = test::reliable(test::grid(4, 9), 1);
  set_progress_listener([](const ProgressReport&) { interrupt(); });
  const CostBounds found = bound_optimal_cost(instance, {.until_limit = true});
  set_progress_listener({});
  resume_after_interrupt();
  EXPECT_EQ(found.limit, "interrupted");
  EXPECT_GT(found.lower, 50);
  EXPECT_GT(found.confident.value().runs, 1000);
  EXPECT_EQ(found.estimates.has_value(), !found.is_within(fraction(5, 100)));
}

TEST(OtherWorkThatUsesUpTheTime, ComesAfterTheFirstBounds) {
  const Instance instance = test::reliable(test::grid(4, 9), 1);
  const CostBounds found = answer_for(instance, {}, {.before_search = interrupt}).bounds;
  resume_after_interrupt();
  EXPECT_EQ(found.limit, "interrupted");
  EXPECT_GT(found.lower, 50);
}

TEST(ASearchThatIsStopped, ReportsBoundsAndAStrategyThatKeepsToThem) {
  const Instance instance = test::reliable(test::grid(2, 10), 1);
  std::optional<general::Result> last;
  const auto keep = [&](general::Result result) {
    if (result.bounds.policy) last = std::move(result);
  };
  // The limit has to fall after the diagram is built, however busy the machine is.
  for (auto time = 50ms; !last; time *= 2) {
    const LimitScope scope({.time = time});
    ASSERT_THROW(general::solve(instance, keep), LimitError);
  }
  const Rational cost = evaluate(instance, *last->graph).cost;
  EXPECT_LE(last->bounds.lower, cost);
  EXPECT_LE(cost, last->bounds.upper);
}

TEST(LimitsSuspended, HoldsBackALimitOnlyWhileItLives) {
  const LimitScope scope({.time = 0s});
  {
    const LimitsSuspended suspended;
    EXPECT_NO_THROW(check_limits());
  }
  EXPECT_THROW(check_limits(), LimitError);
}

/// Rounds upward and, where it can, flushes subnormal numbers to zero, as some libraries do.
void spoil_float_mode() {
  std::fesetround(FE_UPWARD);
#ifdef __SSE2__
  constexpr unsigned kFlushToZeroAndDenormalsAreZero = 0x8040;
  _mm_setcsr(_mm_getcsr() | kFlushToZeroAndDenormalsAreZero);
#endif
}

bool has_default_float_mode() {
  const volatile double one = 1;
  const volatile double least = std::numeric_limits<double>::min();
  const volatile double subnormal = least / 4;
  return one + least == one && subnormal * 4 == least;
}

TEST(FloatMode, IsTheDefaultInEveryThreadOfALoopAndIsRestored) {
  std::thread([] {
    spoil_float_mode();
    std::atomic<int> spoiled = 0;
    tbb::task_arena(2).execute([&] {
      for_each_index(40, [&](std::size_t) {
        spoiled += has_default_float_mode() ? 0 : 1;
        std::this_thread::sleep_for(1ms);
      });
      EXPECT_FALSE(has_default_float_mode());
    });
    EXPECT_EQ(spoiled, 0);
  }).join();
}

TEST(FloatMode, OfTheCallerChangesNoAnswer) {
  const Instance plain = test::reliable(test::grid(3, 3), 1);
  std::vector<Variable> variables = plain.variables();
  for (std::size_t i = 0; i < variables.size(); i += 2) {
    variables[i].p = power(Rational(1, 10), 295 + 2 * i);
    variables[i + 1].cost = power(Rational(1, 10), 295 + 2 * i);
  }
  const Instance tiny = Instance::general(plain.matroid(), variables);
  const Instance ladder = test::ladder(18);
  const auto answers = [&] {
    const CostBounds found = bound_optimal_cost(ladder, {fraction(1, 10), false, Search::None});
    return std::tuple(optimal_cost(tiny), optimal_strategy(tiny), found.lower, found.upper);
  };
  const auto expected = answers();
  std::thread([&] {
    spoil_float_mode();
    EXPECT_EQ(answers(), expected);
    EXPECT_FALSE(has_default_float_mode());
  }).join();
}

TEST(AForkedChild, SolvesAndKeepsTheTimeLimitOfItsParent) {
  const Instance small = test::reliable(test::grid(3, 3), 1);
  const Optimum optimum = optimal_cost(small);
  for_each_index(8, [](std::size_t) { std::this_thread::sleep_for(1ms); });
  std::optional<LimitScope> scope(Limits{.time = 200ms});
  const pid_t child = fork();
  if (child == 0) {
    alarm(60);
    try {
      for_each_index(8, [](std::size_t) {
        for (;;) check_limits();
      });
    } catch (const LimitError&) {
      scope.reset();
      _exit(optimal_cost(small) == optimum ? 0 : 1);
    }
  }
  int status = -1;
  waitpid(child, &status, 0);
  EXPECT_EQ(status, 0);
}

}  // namespace
}  // namespace mbt::bounds
