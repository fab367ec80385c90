// Estimates for instances past exact analysis. No verdict rests on them.
#pragma once

#include <cstdint>

#include "workbench/choice.hpp"

namespace mbt::workbench {

/// A sample mean and its 95% confidence interval.
struct Estimate {
  Rational value;
  Rational low;
  Rational high;
};

struct Simulation {
  std::uint64_t runs;
  std::uint64_t seed;
  /// By the normal approximation, which is too narrow if costly runs are too rare to be seen.
  Estimate cost;
  /// By Wilson's score interval.
  Estimate zero_certificate;
  Estimate one_certificate;
  /// Set if a limit cut it short. The figures are then those of the first `runs` runs.
  std::optional<std::string> limit{};
  /// What such runs could add to the cost. Set if that is more than the interval allows for.
  std::optional<Rational> unseen_cost{};
};

/// `runs` is at least 2. The result depends on the seed, and not on the number of threads.
Simulation simulate(const Instance& instance, const Choice& choice, std::uint64_t runs,
                    std::uint64_t seed);

/// What the tests that revealed `seen` have cost.
Rational cost_of(const Instance& instance, const Assignment& seen);

}  // namespace mbt::workbench
