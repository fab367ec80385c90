// The function f on the core of a matroid, as a branching program: the elements are decided in a
// fixed order, and each has a layer of states that sum up the outcomes before it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "enumerators/matroid/system.hpp"

namespace mbt::general {

struct Layer {
  /// The value of `on_zero` where the element is a bridge of what is left, so that f is then 0.
  static constexpr std::int32_t kFails = -1;

  /// The states of the next layer for both outcomes. They are equal where the element is a loop.
  struct Branch {
    std::int32_t on_zero;
    std::int32_t on_one;
  };

  int element;
  std::vector<Branch> states{};
};

/// The first layer has one state. The last layer leads to a single state 0, in which f is 1.
using Layers = std::vector<Layer>;

/// `order` lists the core. Empty past `most_work`, which for a network is a number of states.
std::optional<Layers> layers_of(const System& system, const ElementSet& order, double most_work);

/// An order of the core that tends to keep the layers small.
ElementSet narrow_order_of_core(const System& system);

}  // namespace mbt::general
