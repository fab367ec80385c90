// Evaluating f for real: a strategy names the tests, and a technician performs them.
#pragma once

#include "workbench/flowchart.hpp"
#include "workbench/session.hpp"

namespace mbt::workbench {

struct Question {
  int variable;
  /// Whether the test was skipped before. It comes back only when no other test can help.
  bool was_skipped;
  /// The strategies that have been followed up to here. The last one is still being followed.
  std::vector<StrategyNote> strategies;
  /// The outlook can take a second to find, so it is found only on request.
  std::function<Outlook()> outlook;
};

struct Technician {
  std::function<Reply(const Question&)> ask;
  /// Receives the session after every change, before any further work that could be interrupted.
  std::function<void(const Session&)> record;
};

struct Conclusion {
  Ending ending;
  /// Tested variables that prove the value of f. None of them can be left out.
  ElementSet certificate;
  std::vector<StrategyNote> strategies;
};

/// Follows a Course for `choice` and `seed` until f is decided. If that strategy stops short, the
/// best quick one takes over. The answers that `session` holds already are not asked for again.
Conclusion advise(const Instance& instance, Session session, const std::optional<Choice>& choice,
                  std::uint64_t seed, const Technician& technician);

}  // namespace mbt::workbench
