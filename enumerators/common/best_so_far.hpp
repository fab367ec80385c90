// The best bounds on the optimal cost of one instance that any solver has proved so far.
//
// The lower bound only rises and the upper bound only falls, and the policy kept is always the one
// that the upper bound is about. So the work may end at any moment, and this is the answer.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "enumerators/common/answer.hpp"
#include "src/core/progress.hpp"

namespace mbt::bounds {

/// The chance with which CostBounds::confident may miss the optimum.
inline constexpr double kFailureProbability = 1e-9;

class BestSoFar {
 public:
  /// Starts from bounds that need no solver: as f is not constant some test must be made, and no
  /// test is made twice. Bounds are close enough once they are within the gap of
  /// `settings`, or the upper one is at most `upper_wanted`.
  BestSoFar(const std::shared_ptr<const Instance>& instance, const BoundsSettings& settings,
            std::optional<Rational> upper_wanted = {});

  /// Takes each side of `found` that is at least as good as the one held.
  void offer(Answer found);
  void offer_lower(const Rational& lower);

  const CostBounds& bounds() const { return best_.bounds; }
  bool is_close_enough() const;

  /// Runs `work`. If a limit or a lack of memory ends it, this notes why and returns false.
  bool until_limit(const std::function<void()>& work);

  /// These are about the optimum, so they stay when the policy changes.
  void set_confident(ConfidentBounds confident);
  /// These are about the policy, so they must come last.
  void set_estimates(std::optional<CostEstimates> estimates);

  Answer answer() &&;

 private:
  Answer best_;
  Rational gap_;
  std::optional<Rational> upper_wanted_;
  std::optional<ConfidentBounds> confident_;
  std::optional<std::string> limit_;
  StatusLine status_;
};

}  // namespace mbt::bounds
