// Edits of a matroid that keep its form, so that a hunt among graphs stays among graphs.
#pragma once

#include <mbt/matroid.hpp>
#include <optional>

#include "src/core/random.hpp"

namespace mbt::runner {

/// In a graph or a matrix, a copy is parallel to its element or in series with it. In a class or a
/// laminar matroid it joins the same sets, whose capacities stay or rise by one.
enum class Copying { KeepRank, RaiseRank };

/// The copy comes right after `element`. Empty unless the matroid is graphic, linear or laminar.
std::optional<Matroid> with_copy(const Matroid& matroid, int element, Copying copying);

/// A matroid of the same size that differs at `element`. Any other form comes back unchanged.
Matroid rewired(const Matroid& matroid, int element, Random& random);

}  // namespace mbt::runner
