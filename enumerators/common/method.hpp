// What answer_for() can ask of the solvers for one kind of matroid.
#pragma once

#include <cstdint>
#include <mbt/optimum.hpp>
#include <memory>
#include <optional>

#include "enumerators/common/answer.hpp"

namespace mbt::bounds {

/// About a second, some ten seconds, or until a limit.
enum class Patience : std::uint8_t { Brief, Usual, Endless };

/// Each step of effort is several times the work of the one before, from 0 on.
struct Efforts {
  /// Up to here the work is slight beside that of a search for the optimum.
  int before_search;
  /// Within about a second.
  int usual;
  int most;
};

class Method {
 public:
  virtual ~Method() = default;

  /// Whether the optimum is no more work than bounds.
  virtual bool is_easy() const = 0;
  /// Empty if it takes more patience.
  virtual std::optional<Answer> optimum(Patience patience) = 0;

  virtual Efforts efforts() const = 0;
  /// Called with increasing efforts. Empty if this one has nothing to add.
  virtual std::optional<Answer> bounds(int effort) = 0;
  virtual std::optional<CostEstimates> estimates(const Policy& /*policy*/,
                                                 Patience /*patience*/) const {
    return {};
  }
};

// For instances whose f is not constant.
std::unique_ptr<Method> partition_method(std::shared_ptr<const Instance> instance);
std::unique_ptr<Method> general_method(std::shared_ptr<const Instance> instance);

/// Its strategy is built when it is first asked for.
Answer answer_of_optimum(const std::shared_ptr<const Instance>& instance, const Optimum& optimum);

/// Its graph and its exact cost come from following the policy on all outcomes.
Answer answer_of_bounds(const std::shared_ptr<const Instance>& instance, CostBounds bounds);

}  // namespace mbt::bounds
