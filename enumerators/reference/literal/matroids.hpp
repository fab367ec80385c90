// All matroids on a few elements, in a fixed order.
#pragma once

#include <mbt/matroid.hpp>
#include <vector>

namespace mbt {

constexpr int kMostLabelledElements = 7;
constexpr int kMostUnlabelledElements = 8;

// Each list is made once and kept. These throw LimitError above their limit, and InputError below
// 0.

const std::vector<Matroid>& labelled_matroids(int size);

/// One from each isomorphism class.
const std::vector<Matroid>& unlabelled_matroids(int size);

}  // namespace mbt
