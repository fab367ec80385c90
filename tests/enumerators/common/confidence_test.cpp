#include "enumerators/common/confidence.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <vector>

#include "src/core/random.hpp"

namespace mbt::bounds {
namespace {

/// The bound on the mean of 20 batches of 50 samples, each 1 except for a 0 in one of `odds`.
double bound_on_coin(std::uint64_t seed, int odds, double failure_probability) {
  Random random(seed);
  MeanFromBelow mean(failure_probability);
  std::vector<double> batch(50);
  for (int round = 0; round < 20; ++round) {
    for (double& sample : batch) sample = random.bits() % odds == 0 ? 0 : 1;
    mean.add(batch, 0, 1000);
  }
  return mean.bound();
}

// With odds of 1000 most runs see no 0 at all, where a normal approximation would claim a mean
// of 1.
TEST(MeanFromBelow, FailsSometimesButNoMoreOftenThanItSays) {
  constexpr int kSeeds = 400;
  for (const int odds : {2, 10, 1000}) {
    int failures = 0;
    for (int seed = 0; seed < kSeeds; ++seed) {
      failures += bound_on_coin(seed, odds, 0.3) > 1 - 1.0 / odds ? 1 : 0;
    }
    EXPECT_LE(failures, kSeeds * 0.3) << odds;
    EXPECT_TRUE(odds == 1000 || failures > 0) << odds;
  }
}

TEST(MeanFromBelow, HasTheMarginOfTheTheory) {
  const double margin = 0.5 * std::sqrt(2 * std::log(1e9) / 1000);
  double bound = 0;
  for (int seed = 0; seed < 50; ++seed) bound += bound_on_coin(seed, 2, 1e-9) / 50;
  EXPECT_NEAR(bound, 0.5 - margin, margin / 8);
}

TEST(MeanFromBelow, AllowsForALowValueThatItHasNotSeen) {
  MeanFromBelow mean(1e-9);
  const std::vector<double> ones(1000, 1);
  mean.add(ones, -9, 2000);
  EXPECT_LT(mean.bound(), -9);
  mean.add(ones, -9, 2000);
  EXPECT_NEAR(mean.bound(), 1 - 10 * std::log(1e9) / 900, 1e-9);
}

}  // namespace
}  // namespace mbt::bounds
