// Evaluating f for real: a strategy names the tests, and someone else performs them.
#pragma once

#include <cstdint>

#include "workbench/choice.hpp"

namespace mbt::workbench {

/// Why a strategy is the one being followed.
enum class Reason {
  AskedFor,
  /// Optimal, and quick to find.
  SmallInstance,
  /// Optimal at any size.
  OneClass,
  /// Within the paper's constant factor of the optimum.
  LargeInstance,
  /// Too large for the optimum, and with test costs or a general matroid: nothing is guaranteed.
  NoGuarantee
};

struct Plan {
  std::string strategy;
  Reason reason;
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
