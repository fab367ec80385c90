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

/// What the library's own callers can ask of answer_for() beyond BoundsSettings.
struct AnswerOptions {
  /// The work also ends once the upper bound is this low. That finds the policy of an earlier
  /// answer again, even if a limit had cut that answer short.
  std::optional<Rational> upper_wanted{};
  /// Called before each search for the optimum, which may use up all the time. The first bounds are
  /// safe by then, so this is the place for other work that the caller wants done.
  std::function<void()> before_search = [] {};
};

Answer answer_for(const Instance& instance, const BoundsSettings& settings = {},
                  const AnswerOptions& options = {});

/// An exact answer, whose optimal strategy is built when it is first asked for.
Answer answer_of_optimum(const std::shared_ptr<const Instance>& instance, const Optimum& optimum);

/// An answer whose graph and exact cost come from following the policy on all outcomes.
Answer answer_of_bounds(const std::shared_ptr<const Instance>& instance, CostBounds bounds,
                        std::optional<int> first_test);

}  // namespace mbt::bounds
