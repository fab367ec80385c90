// Estimates from random runs, for strategies that are too large to measure exactly. No verdict
// rests on an estimate.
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
  /// This interval uses the normal approximation, and is too narrow if costly runs are too rare
  /// to have been seen.
  Estimate cost;
  /// The chances of ending with each kind of certificate have Wilson's score intervals.
  Estimate zero_certificate;
  Estimate one_certificate;
  /// The limit that ended the simulation early, if any. The figures are then those of the `runs`
  /// runs that were finished.
  std::optional<std::string> limit{};
  /// What runs too rare to be seen could add to the expected cost, if that is more than the
  /// interval allows for.
  std::optional<Rational> unseen_cost{};
};

/// `runs` is at least 2. The result depends on the seed, and not on the number of threads.
Simulation simulate(const Instance& instance, const Walk& walk, std::uint64_t runs,
                    std::uint64_t seed);

/// A quick sample suits a wait between two questions, and a thorough one a figure that is printed.
enum class Sampling { Quick, Thorough };

/// simulate() with a fixed seed and as many runs as suit the size of the instance. Throws
/// LimitError at a limit.
Simulation sample(const Instance& instance, const Walk& walk, Sampling sampling);

/// A value that is exact where that is affordable, and otherwise approximate.
struct Figure {
  Rational value;
  bool is_exact = true;
  /// For a simulated value, half the width of its 95% interval.
  std::optional<Rational> margin{};
};

Figure figure_of(const Estimate& estimate);

/// What the tests that revealed `seen` have cost.
Rational cost_of(const Instance& instance, const Assignment& seen);
/// What it costs to test every variable.
Rational cost_of_all(const Instance& instance);

}  // namespace mbt::workbench
