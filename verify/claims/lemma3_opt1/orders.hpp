// Other probabilities in the same order, which is all that OPT1 sees of them.
#pragma once

#include <mbt/instance.hpp>
#include <vector>

namespace mbt::paper {

/// Gives the i-th variable of `order` the i-th probability.
Instance with_probabilities(const Instance& instance, const std::vector<int>& order,
                            const std::vector<Rational>& probabilities);

/// The probabilities n/(n + 1), ..., 1/(n + 1), in the instance's own order.
Instance evenly_spaced(const Instance& instance);

}  // namespace mbt::paper
