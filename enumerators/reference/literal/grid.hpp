// All instances whose probabilities come from a given list, by index, so that none is stored.
#pragma once

#include <cstddef>
#include <functional>
#include <mbt/instance.hpp>
#include <optional>
#include <vector>

namespace mbt {

struct InstanceGrid {
  std::size_t size;
  /// Builds the instance with a given index, and is thread-safe. Throws InputError unless the index
  /// is below `size`.
  std::function<Instance(std::size_t)> at;
};

struct PartitionShapes {
  int least_variables = 1;
  int most_variables = 4;
  int most_classes = 1;
  /// If this is not set, k takes every value from 1 to the size of its class.
  std::optional<int> only_k{};
};

/// The probabilities 0, 1/steps, 2/steps, ..., 1.
std::vector<Rational> even_probabilities(int steps);

// The two functions below throw LimitError if there are too many instances for a size_t to number.

/// Each partition instance once, up to the order of the classes and of the variables in a class.
/// Instances with fewer variables come first.
InstanceGrid partition_grid(std::vector<Rational> probabilities, const PartitionShapes& shapes);

/// Each matroid with each non-increasing sequence of probabilities. Given all labelled matroids of
/// a size, that is every instance of the size up to the names of its variables.
InstanceGrid matroid_grid(std::vector<Rational> probabilities, std::vector<Matroid> matroids);

}  // namespace mbt
