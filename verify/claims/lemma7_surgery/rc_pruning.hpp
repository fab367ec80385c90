// Checks whether one strategy is a randomized RC-pruning of another: it makes the same tests, but
// may stop between rounds. RC stands for the paper's Round-Completion property.
//
// The check shares no code with the surgery that it judges. It walks both graphs side by side along
// every path, including those of probability 0. A Strategy can branch only on a coin or on the test
// that it has just made, so a strategy that passes cannot depend on outcomes that it has not seen.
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

/// Finds the first place where `candidate` does something that no RC-pruning of `whole` does.
/// `whole` must be deterministic.
std::optional<Departure> find_departure(const Instance& instance, const Strategy& candidate,
                                        const Strategy& whole);

/// Records a departure as a violation, which it returns. `subject` names the candidate, and
/// `whole_name` the strategy that it should prune.
Violation* require_rc_pruning(Outcome& outcome, const Instance& instance, const Strategy& candidate,
                              std::string_view subject, const Strategy& whole,
                              std::string_view whole_name);

}  // namespace mbt::paper
