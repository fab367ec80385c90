// What a fuzzing run or a search has seen so far. A sweep can make any case again from its index,
// but these runs invent cases as they go, so the worst case and the simplest violating one are
// stored in full.
#pragma once

#include <functional>

#include "verify/runner/sweep/sweep.hpp"

namespace mbt::runner {

class CasesSeen {
 public:
  explicit CasesSeen(const ConfiguredClaim& configured) : configured_(&configured) {}

  /// `case_at` gives the cases that `later` names by index. Of two equal figures, the one at the
  /// simpler case is kept.
  void add(Totals later, const std::function<Case(std::size_t)>& case_at);
  void add(const Case& given, Outcome outcome);
  void add(const CasesSeen& later);
  /// Runs the check on `given`, adds its outcome, skip or crash, and returns the figure if there is
  /// one. Throws LimitError once all work must end.
  std::optional<Rational> decide(const Case& given);

  std::uint64_t instances() const { return totals_.entries; }
  bool violated() const { return totals_.violated.has_value(); }
  const std::optional<WorstCase>& worst() const { return worst_; }

  /// The verdict, after confirming and shrinking the simplest violation. `planned` is how many
  /// instances there would have been without `limit`, if that is known.
  ClaimResult conclude(std::string scope, std::optional<std::string> limit,
                       std::size_t planned = 0) const;

 private:
  Case kept(std::size_t index) const;

  const ConfiguredClaim* configured_;
  Totals totals_;
  std::optional<WorstCase> worst_;
  std::optional<Case> violating_;
};

/// Whether `found` has a worse figure than `held`, or the same at a simpler case.
bool beats(const Figure& figure, const WorstCase& found, const WorstCase& held);

}  // namespace mbt::runner
