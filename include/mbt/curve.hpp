// A curve gives the best probability of success for each expected budget. It is piecewise linear,
// non-decreasing and concave.
#pragma once

#include <mbt/rational.hpp>
#include <optional>
#include <vector>

namespace mbt {

struct Corner {
  Rational cost;
  Rational probability;

  bool operator==(const Corner&) const = default;
};

class Curve {
 public:
  /// Returns the best that mixtures of `points` attain. One of the points must have cost 0.
  static Curve upper_hull(std::vector<Corner> points);

  /// Lists the points where the slope changes, from cost 0 to where the maximum is first reached.
  const std::vector<Corner>& corners() const { return corners_; }
  Rational at(const Rational& budget) const;
  /// Returns the least budget that attains `probability`, or nothing if none does.
  std::optional<Rational> least_budget(const Rational& probability) const;

  bool operator==(const Curve&) const = default;

 private:
  Curve() = default;

  std::vector<Corner> corners_;
};

struct BudgetFactor {
  Rational value;
  /// The first corner of the benchmark that needs the whole factor.
  Corner tight_at;
};

/// The least c >= 0 with curve(c B) >= benchmark(B) for all B; empty if there is none.
std::optional<BudgetFactor> budget_factor(const Curve& curve, const Curve& benchmark);

}  // namespace mbt
