#include "enumerators/common/confidence.hpp"

#include <algorithm>
#include <cmath>

#include "src/core/assertion.hpp"

namespace mbt::bounds {

MeanFromBelow::MeanFromBelow(double failure_probability)
    : surprise_(-std::log(failure_probability)) {}

void MeanFromBelow::add(std::span<const double> batch, double least, double planned) {
  const double guess = mean_;
  double stake = 0;
  if (samples_ > 0 && guess > least) {
    // The first term is the best stake for `planned` samples of the variance seen so far. The
    // second keeps a tenth of the capital even if a sample is as low as it can be.
    const double variance = squared_deviations_ / static_cast<double>(samples_);
    stake = std::min(std::sqrt(2 * surprise_ / (planned * variance)), 0.9 / (guess - least));
  }
  // Samples that differ only by underflow would ask for an infinite stake.
  constexpr double kMostStake = 1e100;
  stake = std::min(stake, kMostStake);

  double growth = 0;
  for (const double sample : batch) {
    MBT_ASSERT(sample >= least);
    growth += std::log1p(stake * (sample - guess));
    const double deviation = sample - mean_;
    mean_ += deviation / static_cast<double>(++samples_);
    squared_deviations_ += deviation * (sample - mean_);
  }
  const double staked = stake * static_cast<double>(batch.size());
  winnings_ += growth + staked * guess;
  stakes_ += staked;
  if (stakes_ > 0) bound_ = std::max(bound_, (winnings_ - surprise_) / stakes_);
}

}  // namespace mbt::bounds
