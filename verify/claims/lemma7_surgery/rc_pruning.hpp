// Whether one strategy is a randomized RC-pruning of another.
//
// It shares nothing with the surgery. It walks both graphs side by side, along every path and also
// those of probability 0. A Strategy can branch only on a test that it has just made or on a coin,
// so a strategy that passes decides on outcomes already seen and on nothing else.
#pragma once

#include <mbt/claim.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace mbt::paper {

struct Departure {
  enum class Kind { WrongVariable, StopsInsideRound, GoesOnAfterEnd };

  Kind kind;
  /// The path and what happens at its end, in words.
  std::string description;
};

/// The first place where `candidate` does what no RC-pruning of the deterministic `whole` does.
std::optional<Departure> find_departure(const Instance& instance, const Strategy& candidate,
                                        const Strategy& whole);

/// Records a departure as a violation, which it returns. `subject` names the candidate, and
/// `whole_name` the strategy that it should prune.
Violation* require_rc_pruning(Outcome& outcome, const Instance& instance, const Strategy& candidate,
                              std::string_view subject, const Strategy& whole,
                              std::string_view whole_name);

}  // namespace mbt::paper
