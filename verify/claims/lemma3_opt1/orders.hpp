// Replaces an instance's probabilities by others in the same order, on which OPT1 behaves the same.
#pragma once

#include <mbt/instance.hpp>
#include <vector>

namespace mbt::paper {

/// Gives the i-th variable of `order` the i-th probability.
Instance with_probabilities(const Instance& instance, const std::vector<int>& order,
                            const std::vector<Rational>& probabilities);

/// Replaces the probabilities by n/(n + 1), ..., 1/(n + 1), keeping their order.
Instance evenly_spaced(const Instance& instance);

}  // namespace mbt::paper
