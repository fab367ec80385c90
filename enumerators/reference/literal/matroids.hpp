// All matroids on a few elements, in a fixed order.
#pragma once

#include <mbt/matroid.hpp>
#include <vector>

namespace mbt {

constexpr int kMostLabelledElements = 7;
constexpr int kMostUnlabelledElements = 8;

// Each list is computed once and kept. Both functions throw LimitError for a size above their
// limit, and InputError for a negative size.

const std::vector<Matroid>& labelled_matroids(int size);

/// One matroid from each isomorphism class.
const std::vector<Matroid>& unlabelled_matroids(int size);

}  // namespace mbt
