// Edits of a matroid that keep its representation, so that a search among graphs finds only graphs.
#pragma once

#include <mbt/matroid.hpp>
#include <optional>

#include "src/core/random.hpp"

namespace mbt::runner {

/// What copying an element does to the rank. In a graph or a matrix, KeepRank adds the copy in
/// parallel to the element, and RaiseRank in series. In a partition or laminar matroid the copy
/// joins the element's sets, and RaiseRank also raises their capacities by one.
enum class Copying { KeepRank, RaiseRank };

/// The matroid with a copy of `element` inserted right after it. Empty unless the matroid is
/// graphic, linear or laminar.
std::optional<Matroid> with_copy(const Matroid& matroid, int element, Copying copying);

/// The matroid with a random change at `element`, such as a new end of that edge. A matroid that is
/// not graphic, linear or laminar is returned unchanged.
Matroid rewired(const Matroid& matroid, int element, Random& random);

}  // namespace mbt::runner
