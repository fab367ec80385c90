// The result of bound_optimal_cost(), with what the commands need to know about its policy.
#pragma once

#include <functional>
#include <mbt/bounds.hpp>
#include <mbt/optimum.hpp>
#include <memory>
#include <optional>

namespace mbt::bounds {

struct Answer {
  CostBounds bounds;
  /// The variable that the policy tests first; empty if f is constant.
  std::optional<int> first_test{};
  /// These compute the policy as a graph, and its exact cost. Either can throw LimitError.
  std::function<Strategy()> graph{};
  std::function<Rational()> exact_cost{};
};

/// With `upper_wanted`, the work also ends once the upper bound is that low. This finds the policy
/// of an earlier answer again, which may have been cut short by a limit.
Answer answer_for(const Instance& instance, const BoundsSettings& settings = {},
                  const std::optional<Rational>& upper_wanted = {});

/// An exact answer, whose optimal strategy is built when it is first asked for.
Answer answer_of_optimum(const std::shared_ptr<const Instance>& instance, const Optimum& optimum);

/// An answer whose graph and exact cost come from following the policy on all outcomes.
Answer answer_of_bounds(const std::shared_ptr<const Instance>& instance, CostBounds bounds,
                        std::optional<int> first_test);

}  // namespace mbt::bounds
