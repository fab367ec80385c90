// For each point of a concave curve of probability against cost, the price per unit of cost at
// which that point is best: it maximises the probability minus the price times the cost.
#pragma once

#include <cstddef>
#include <functional>
#include <mbt/curve.hpp>
#include <mbt/strategy.hpp>

namespace mbt::plain {

/// The index of the last corner whose cost is at most `budget`, which must not be negative.
std::size_t corner_within(const Curve& curve, const Rational& budget);

/// The slope to the right of a corner: 0 for the last.
Rational slope_after(const Curve& curve, std::size_t corner);

/// A positive price at which this corner is the only best point.
Rational price_isolating(const Curve& curve, std::size_t corner);

/// A mixture of at most two corners that attains the curve at `budget`. Each corner is the only
/// best point at some price, so the strategy that `best_at` gives for that price attains it.
Mixture mixture_at(const Curve& curve, const Rational& budget,
                   const std::function<Strategy(const Rational& price)>& best_at);

}  // namespace mbt::plain
