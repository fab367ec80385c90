// f on the core of a matroid as a branching program: one layer of states for each element.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "enumerators/matroid/system.hpp"

namespace mbt::general {

struct Layer {
  /// For `on_zero`, where the element is a bridge of what is left.
  static constexpr std::int32_t kFails = -1;

  /// States of the next layer. They are the same where the element has become a loop.
  struct Branch {
    std::int32_t on_zero;
    std::int32_t on_one;
  };

  int element;
  std::vector<Branch> states{};
};

/// The first layer has one state, and past the last there is one, 0, in which f is 1.
using Layers = std::vector<Layer>;

/// `order` lists the core. Empty if it takes more than `most_work`, in states of a network.
std::optional<Layers> layers_of(const System& system, const ElementSet& order, double most_work);

/// An order of the core that tends to keep the layers small.
ElementSet narrow_order_of_core(const System& system);

}  // namespace mbt::general
