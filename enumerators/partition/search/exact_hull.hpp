// The exact corners of q* within a range of prices, from the curve of each state of a graph.
//
// The price of an edge of a curve is its cost per unit of probability, and rises along the curve.
// A corner is the best point for the prices between those of its two edges, and only corners whose
// prices meet the range are kept. That leaves most states with one or two.
#pragma once

#include <vector>

#include "enumerators/partition/search/integer_scale.hpp"

namespace mbt::tuned {

/// A range of prices, in multiples of Model::cost_unit().
struct PriceRange {
  double low;
  double high;
};

/// A strategy's expected cost and its chance of a 0-certificate, as numerators on an IntegerScale.
struct HullPoint {
  Integer cost;
  Integer chance;
  /// The price of the edge from the previous corner to this one, as a double.
  double price = 0;
};

using Hull = std::vector<HullPoint>;

class HullSolver {
 public:
  HullSolver(const Model& model, const IntegerScale& scale, PriceRange range);

  /// Returns points attained by strategies that start in the last state of `graph` and use its
  /// moves. For each price in the range, a best point is among them.
  Hull solve(const StateGraph& graph);

  /// The corners of the upper hull of `points`, which must be sorted by cost.
  Hull corners_of(Hull points);

 private:
  void add_points(const Move& move, const Hull& on_zero, const Hull& on_one, Hull& points);
  void clip(Hull& hull) const;
  double price_between(const HullPoint& from, const HullPoint& to);
  /// Compares the exact prices of two edges. The result is negative if the first is lower, and 0 if
  /// they are equal.
  int compare_edges(const HullPoint& from, const HullPoint& to, const HullPoint& other_from,
                    const HullPoint& other_to);

  /// A number of any size, as a double between 1/2 and 1 times a power of two.
  struct Rounded {
    explicit Rounded(const Integer& value)
        : mantissa(mpz_get_d_2exp(&exponent, value.get_mpz_t())) {}

    long exponent = 0;
    double mantissa;
  };

  const IntegerScale& scale_;
  PriceRange range_;
  Rounded one_;
  Rounded cost_unit_;
  /// These are reused by every comparison, so that it allocates nothing.
  Integer run_, rise_, left_, right_;
};

}  // namespace mbt::tuned
