// bound_optimal_cost(), with what the commands need besides.
#pragma once

#include <functional>
#include <mbt/bounds.hpp>
#include <optional>

namespace mbt::bounds {

struct Answer {
  CostBounds bounds;
  /// Of the policy; empty if f is constant.
  std::optional<int> first_test{};
  /// The policy as a graph, and its exact cost. Either can throw LimitError.
  std::function<Strategy()> graph{};
  std::function<Rational()> exact_cost{};
};

Answer answer_for(const Instance& instance, const BoundsSettings& settings = {});

}  // namespace mbt::bounds
