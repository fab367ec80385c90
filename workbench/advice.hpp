// Evaluating f for real: a strategy names the tests, and someone else performs them.
#pragma once

#include <cstdint>

#include "workbench/choice.hpp"

namespace mbt::workbench {

/// Why a strategy is the one being followed.
enum class Reason {
  AskedFor,
  /// Optimal, and quick to find.
  OptimumInReach,
  /// Optimal at any size.
  OneClass,
  /// Its bounds say how near the optimum it is.
  NearOptimum
};

struct Plan {
  std::string strategy;
  Reason reason;
  /// For near-optimal: on the cost of what is left to do.
  std::optional<CostBounds> bounds{};
};

struct Session {
  /// Called once a strategy is ready, before its first test.
  std::function<void(const Plan&)> announce;
  OutcomeSource ask;
  std::uint64_t seed;
};

struct Conclusion {
  bool value;
  /// Tested variables, all with that value, that prove it; none of them can be left out.
  ElementSet certificate;
};

/// Follows `choice`, or else the best strategy that is quick, from what is `known` until f is
/// decided. If `choice` stops short of that, the best quick one takes over. The pick depends on the
/// instance alone, never on the clock.
Conclusion advise(const Instance& instance, Assignment known, const std::optional<Choice>& choice,
                  const Session& session);

}  // namespace mbt::workbench
