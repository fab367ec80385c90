// Bounds on the optimal cost of any matroid that hold with a stated confidence.
//
// The lower bound is on the mean of the charges of sampled_relaxation.hpp, and the upper bound is
// on the mean of the runs of sampled_rule.hpp. Each gets half of the failure probability, and holds
// at all times at once (see common/confidence.hpp). The rule is fixed beforehand, so no sample has
// a part in choosing the strategy that it measures.
#pragma once

#include <cstdint>
#include <mbt/bounds.hpp>
#include <optional>

#include "enumerators/common/confidence.hpp"
#include "enumerators/matroid/sampled_relaxation.hpp"
#include "enumerators/matroid/sampled_rule.hpp"

namespace mbt::general {

class SampledBounds {
 public:
  /// f must not be constant.
  SampledBounds(const Instance& instance, std::uint64_t seed, double failure_probability);

  /// Draws samples until each side has done `work` in all, in the unit of
  /// System::greedy_basis_work(). If this throws LimitError, the samples so far still count.
  void sample_until(double work);

  /// Until there are enough samples, these bounds are far apart.
  ConfidentBounds bounds() const;

  /// From other samples, drawn with about so much work. Empty if that is too little for ten runs.
  std::optional<CostEstimates> estimates(const Policy& policy, double work) const;

 private:
  void sample_charges(double work);
  void sample_runs(double work);

  /// A charge is cut off at this value, which limits the effect of kErrorOfDraw.
  double highest_charge() const { return 1024.0 * system_.size(); }

  System system_;
  std::uint64_t seed_;
  double failure_probability_;

  Relaxation relaxation_;
  Random random_for_charges_;
  /// An input whose charge a limit has interrupted waits here, so that no input is left out.
  Assignment uncharged_input_;
  bounds::MeanFromBelow charges_;

  RuleRuns runs_;
  Random random_for_runs_;
  /// This bounds the mean of the negated costs from below.
  bounds::MeanFromBelow negated_costs_;
};

}  // namespace mbt::general
