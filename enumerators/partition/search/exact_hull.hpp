// The exact corners of q* within a range of prices, from the curve of each state of a graph.
//
// The price of an edge of a curve is its cost per unit of probability, and rises along the curve.
// A corner is the best point for the prices between those of its two edges, and only corners whose
// prices meet the range are kept. That leaves most states with one or two.
#pragma once

#include <vector>

#include "enumerators/partition/search/integer_scale.hpp"

namespace mbt::tuned {

/// In the model's cost unit.
struct PriceRange {
  double low;
  double high;
};

/// Numerators on an IntegerScale.
struct HullPoint {
  Integer cost;
  Integer chance;
  /// Of the edge that leads here, rounded.
  double price = 0;
};

using Hull = std::vector<HullPoint>;

class HullSolver {
 public:
  HullSolver(const Model& model, const IntegerScale& scale, PriceRange range);

  /// Points that strategies within `graph` attain from its last state, with a best one for each
  /// price in the range.
  Hull solve(const StateGraph& graph);

  /// The corners among `points`, which are sorted by cost.
  Hull corners_of(Hull points);

 private:
  void add_points(const Move& move, const Hull& on_zero, const Hull& on_one, Hull& points);
  void clip(Hull& hull) const;
  double price_between(const HullPoint& from, const HullPoint& to);
  /// The sign of the exact difference in price, for edges that end in `to` and in `other_to`.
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
  /// Scratch, so that comparisons do not allocate.
  Integer run_, rise_, left_, right_;
};

}  // namespace mbt::tuned
