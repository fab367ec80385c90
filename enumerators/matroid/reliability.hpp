// P(f = 1), the reliability of a system, by passes over its layers. The exact value is
// probability_true() of solvers.hpp; the figures here are doubles.
#pragma once

#include <vector>

#include "enumerators/matroid/layers.hpp"

namespace mbt::general {

/// P(f = 1), within the rounding of a recursion with one level for each element.
double reliability(const System& system, const Layers& layers);

/// For each element, the chance that it is inactive and that f depends on it, divided by P(f = 1).
/// The elements that are `known` to be active count as sure. These figures only guide a heuristic.
std::vector<double> failure_importances(const System& system, const Layers& layers,
                                        const Assignment& known);

}  // namespace mbt::general
