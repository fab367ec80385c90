// Reads a concave curve as its dual: at which price per unit of cost each point of it is best.
#pragma once

#include <cstddef>
#include <functional>
#include <mbt/curve.hpp>
#include <mbt/strategy.hpp>

namespace mbt::plain {

/// The last corner that `budget`, which is not negative, can pay for.
std::size_t corner_within(const Curve& curve, const Rational& budget);

/// The slope to the right of a corner: 0 for the last.
Rational slope_after(const Curve& curve, std::size_t corner);

/// A positive price at which this corner is the only best point.
Rational price_isolating(const Curve& curve, std::size_t corner);

/// Attains the curve at `budget` with at most two corners. A corner is the only best point at some
/// price, so any best strategy at that price attains it.
Mixture mixture_at(const Curve& curve, const Rational& budget,
                   const std::function<Strategy(const Rational& price)>& best_at);

}  // namespace mbt::plain
